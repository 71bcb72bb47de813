#include "bench/base/failure.h"
#include "bench/base/installed.h"
#include "bench/cell/contender.h"
#include "bench/cli/arguments.h"
#include "bench/commands/commands.h"
#include "bench/config/suite.h"
#include "datasets/instance/instance.h"
#include "records/records.h"

#include <stdio.h>

enum { WIDTH = 100, INDENT = 21 };

static const char *const topics[] = {"algorithms", "suites",  "objectives", "matroids",
                                     "generators", "formats", "datasets",   NULL};

static const command_usage usage = {
    "[TOPIC|ALGORITHM]", 0, 1,
    "Show the algorithms, with guarantee, cost, source and options, and the ready suites; or one\n"
    "topic: algorithms, suites, objectives, matroids, generators, formats or datasets.",
    "Examples:\n  submax list dmcg\n  submax list generators\n  submax list suites --names"};

/* "  LABEL  TEXT", with the text wrapped in its column. */
static void print_item(const char *label, const char *text) {
    int column = printf("  %-*s", INDENT - 3, label);
    g_auto(GStrv) words = g_strsplit_set(text, " \n", -1);
    for (char **word = words; *word; word++) {
        int length = (int)g_utf8_strlen(*word, -1);
        if (word > words && column + 1 + length > WIDTH)
            column = printf("\n%*s", INDENT - 1, "") - 1;
        printf(" %s", *word);
        column += 1 + length;
    }
    putchar('\n');
}

static void print_option(const smx_option *option) {
    g_autofree char *flag = g_strconcat("--", option->name, NULL);
    g_autofree char *help = option_help(option);
    print_item(flag, help);
}

static size_t count_own_options(const smx_algorithm *algorithm) {
    size_t count = 0;
    while (algorithm->options && algorithm->options[count])
        count++;
    return count;
}

static void print_algorithm(const smx_algorithm *algorithm) {
    printf("%s%s\n", algorithm->name, algorithm->randomized ? " (randomized)" : "");
    const char *items[][2] = {
        {"summary", algorithm->summary},
        {"guarantee", algorithm->guarantee ? algorithm->guarantee : "none is claimed"},
        {"cost", algorithm->cost},
        {"source", algorithm->citation}};
    for (size_t i = 0; i < G_N_ELEMENTS(items); i++)
        if (items[i][1])
            print_item(items[i][0], items[i][1]);
    for (size_t i = 0; i < count_own_options(algorithm); i++)
        print_option(algorithm->options[i]);
    putchar('\n');
}

static void print_shared_options(const smx_algorithm *any) {
    puts("Options of every algorithm:");
    for (size_t i = count_own_options(any); smx_algorithm_option_at(any, i); i++)
        print_option(smx_algorithm_option_at(any, i));
}

static void list_algorithms(bool names_only) {
    g_autoptr(GPtrArray) all = algorithms_all();
    for (guint i = 0; i < all->len; i++)
        if (names_only)
            puts(((const smx_algorithm *)all->pdata[i])->name);
        else
            print_algorithm(all->pdata[i]);
    if (!names_only)
        print_shared_options(all->pdata[0]);
}

static json_t *suite_rows(void) {
    json_t *rows = json_array();
    g_auto(GStrv) names = installed_suite_names();
    for (char **name = names; *name; name++) {
        g_autofree char *path = suite_locate(*name, NULL);
        g_autofree char *description = path ? suite_description(path) : NULL;
        json_array_append_new(
            rows, json_pack("{ssss}", "name", *name, "summary", description ? description : ""));
    }
    return rows;
}

static void add_plugin_rows(json_t *rows, role which) {
    const addition *item;
    for (size_t i = 0; (item = addition_at(i)); i++) {
        g_autofree char *keys = g_strjoinv(", ", (char **)item->keys);
        if (item->role == which)
            json_array_append_new(rows, json_pack("{ssssss*}", "name", item->name, "summary",
                                                  "from a plug-in", "keys", *keys ? keys : NULL));
    }
}

/* As datasets_list. */
static json_t *topic_rows(const char *topic) {
    if (g_str_equal(topic, "suites"))
        return suite_rows();
    json_t *rows = datasets_list(topic);
    if (g_str_equal(topic, "objectives"))
        add_plugin_rows(rows, ROLE_INSTANCE);
    if (g_str_equal(topic, "matroids"))
        add_plugin_rows(rows, ROLE_MATROID);
    return rows;
}

static void list_topic(const char *topic, bool names_only) {
    if (g_str_equal(topic, "algorithms")) {
        list_algorithms(names_only);
        return;
    }
    json_auto_t *rows = topic_rows(topic);
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = json_array_get(rows, i);
        const char *keys = record_text(row, "keys");
        g_autofree char *text =
            g_strconcat(record_text(row, "summary"), keys ? "; keys: " : NULL, keys, NULL);
        if (names_only)
            puts(record_text(row, "name"));
        else
            print_item(record_text(row, "name"), text);
    }
}

static bool list_one_algorithm(const char *name, GError **error) {
    const smx_algorithm *algorithm = algorithm_find(name, NULL);
    if (algorithm) {
        print_algorithm(algorithm);
        print_shared_options(algorithm);
        return true;
    }
    g_autoptr(GPtrArray) names = algorithm_names();
    for (size_t i = 0; topics[i]; i++)
        g_ptr_array_insert(names, 0, (void *)topics[i]);
    return refuse_unknown(error, "topic or algorithm", name, (const char *const *)names->pdata);
}

static bool list(const char *topic, bool names_only, GError **error) {
    if (topic && !g_strv_contains(topics, topic))
        return list_one_algorithm(topic, error);
    list_topic(topic ? topic : "algorithms", names_only);
    if (!topic && !names_only) {
        puts("\nReady suites, for 'submax run NAME':");
        list_topic("suites", false);
        puts(
            "\nSee also 'submax list objectives', and matroids, generators, formats and datasets.");
    }
    return true;
}

int command_list(int argc, char **argv, GError **error) {
    gboolean names_only = FALSE;
    g_auto(GStrv) plugins = NULL;
    const GOptionEntry entries[] = {
        {"names", 0, 0, G_OPTION_ARG_NONE, &names_only, "Print only the names, one a line", NULL},
        plugin_flag(&plugins),
        G_OPTION_ENTRY_NULL};
    g_auto(GStrv) operands = arguments_parse(&usage, entries, argc, argv, error);
    bool ok = operands && plugins_load_all(plugins, error) && list(operands[0], names_only, error);
    return ok ? 0 : EXIT_BAD_INPUT;
}
