#include "bench/cli/solve_flags.h"

#include "bench/base/failure.h"
#include "bench/cell/contender.h"
#include "datasets/instance/instance.h"

#include <string.h>

/* A flag that stands for an option of that name. */
typedef struct table_flag {
    const char *name;
    char *help, *negation;
    char *text;
    gboolean on, off;
} table_flag;

static void table_flag_free(void *data) {
    table_flag *self = data;
    g_free(self->help);
    g_free(self->negation);
    g_free(self->text);
    g_free(self);
}

typedef struct flag_table {
    GArray *entries; /* of GOptionEntry */
    GPtrArray *flags;
} flag_table;

static bool has_entry(const flag_table *self, const char *name) {
    for (guint i = 0; i < self->entries->len; i++)
        if (g_str_equal(g_array_index(self->entries, GOptionEntry, i).long_name, name))
            return true;
    return false;
}

/* Takes `help`. Without a placeholder the flag is a switch, and has a twin --no-NAME. */
static void add_flag(flag_table *self, const char *name, char *help, const char *placeholder) {
    table_flag *flag = g_new(table_flag, 1);
    *flag = (table_flag){.name = name, .help = help, .negation = g_strconcat("no-", name, NULL)};
    g_ptr_array_add(self->flags, flag);
    const GOptionEntry valued = {name, 0, 0, G_OPTION_ARG_STRING, &flag->text, help, placeholder};
    const GOptionEntry switches[] = {
        {name, 0, 0, G_OPTION_ARG_NONE, &flag->on, help, NULL},
        {flag->negation, 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_NONE, &flag->off, NULL, NULL}};
    g_array_append_vals(self->entries, placeholder ? &valued : switches, placeholder ? 1 : 2);
}

/* A list of choices in the place of a value would widen the help's whole first column. */
static void add_instance_flag(flag_table *self, const instance_option *option) {
    if (strchr(option->placeholder, '|'))
        add_flag(self, option->name, g_strdup_printf("%s [%s]", option->help, option->placeholder),
                 "NAME");
    else
        add_flag(self, option->name, g_strdup(option->help), option->placeholder);
}

static void add_table_flags(flag_table *self) {
    static const char *const placeholders[] = {[SMX_OPTION_NUMBER] = "X",
                                               [SMX_OPTION_INTEGER] = "N",
                                               [SMX_OPTION_FLAG] = NULL,
                                               [SMX_OPTION_CHOICE] = "NAME"};
    for (const instance_option *option = instance_options; option->name; option++)
        add_instance_flag(self, option);
    g_autoptr(GPtrArray) all = algorithms_all();
    /* The default algorithm's options come first, and its help stands for shared names. */
    g_ptr_array_insert(all, 0, (void *)algorithm_find(DEFAULT_ALGORITHM, NULL));
    const smx_option *option;
    for (guint a = 0; a < all->len; a++)
        for (size_t i = 0; (option = smx_algorithm_option_at(all->pdata[a], i)); i++)
            if (!has_entry(self, option->name))
                add_flag(self, option->name, option_help(option), placeholders[option->type]);
}

static bool is_instance_option(const char *name) {
    const instance_option *option = instance_options;
    while (option->name && !g_str_equal(option->name, name))
        option++;
    return option->name != NULL;
}

/* A name that both know belongs to the algorithm. */
static bool route_flags(solve_flags *self, const GPtrArray *flags, GError **error) {
    const smx_algorithm *algorithm = algorithm_find(self->algorithm, error);
    for (guint i = 0; algorithm && i < flags->len; i++) {
        const table_flag *flag = flags->pdata[i];
        const char *text = flag->off ? "false" : flag->on ? "true" : flag->text;
        if (!text)
            continue;
        bool is_own = smx_algorithm_option_find(algorithm, flag->name) != NULL;
        if (!is_own && !is_instance_option(flag->name))
            return refuse(error, "%s takes no --%s; 'submax list %s' shows its options",
                          algorithm->name, flag->name, algorithm->name);
        json_object_set_new(is_own ? self->algorithm_options : self->instance_options, flag->name,
                            json_string(text));
    }
    return algorithm != NULL;
}

static bool load_plugins(const GOptionEntry *entry, int argc, char **argv, GError **error) {
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_ignore_unknown_options(context, TRUE);
    g_option_context_add_main_entries(context, (GOptionEntry[]){*entry, G_OPTION_ENTRY_NULL}, NULL);
    g_autofree char **copy = g_memdup2(argv, (gsize)argc * sizeof *argv);
    if (!g_option_context_parse(context, &argc, &copy, error))
        return false;
    g_auto(GStrv) paths = g_steal_pointer((char ***)entry->arg_data);
    return plugins_load_all(paths, error);
}

bool solve_flags_parse(solve_flags *self, const command_usage *usage, int argc, char **argv,
                       GError **error) {
    *self = (solve_flags){.instance_options = json_object(), .algorithm_options = json_object()};
    g_auto(GStrv) plugins = NULL;
    const GOptionEntry fixed[] = {
        {"matroid", 'm', 0, G_OPTION_ARG_STRING, &self->matroid,
         "Such as uniform:K, partition:LABELS:CAPACITY or graphic:EDGES (default: the instance's)",
         "SPEC"},
        {"algorithm", 'a', 0, G_OPTION_ARG_STRING, &self->algorithm,
         "One of 'submax list' (default " DEFAULT_ALGORITHM ")", "NAME"},
        {"json", 0, 0, G_OPTION_ARG_NONE, &self->json, "Print a record, as 'run' writes it", NULL},
        plugin_flag(&plugins)};
    if (!load_plugins(&fixed[G_N_ELEMENTS(fixed) - 1], argc, argv, error))
        return false;

    g_autoptr(GArray) entries = g_array_new(TRUE, TRUE, sizeof(GOptionEntry));
    g_autoptr(GPtrArray) flags = g_ptr_array_new_with_free_func(table_flag_free);
    g_array_append_vals(entries, fixed, G_N_ELEMENTS(fixed));
    add_table_flags(&(flag_table){entries, flags});
    g_auto(GStrv) operands =
        arguments_parse(usage, &g_array_index(entries, GOptionEntry, 0), argc, argv, error);
    if (!operands)
        return false;
    self->instance = g_strdup(operands[0]);
    if (!self->algorithm)
        self->algorithm = g_strdup(DEFAULT_ALGORITHM);
    return route_flags(self, flags, error);
}

void solve_flags_clear(solve_flags *self) {
    g_free(self->instance);
    g_free(self->matroid);
    g_free(self->algorithm);
    json_decref(self->instance_options);
    json_decref(self->algorithm_options);
}
