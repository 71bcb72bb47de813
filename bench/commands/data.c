/* submax data list | fetch | info | generate */
#include "bench/commands/commands.h"
#include "datasets/base/file.h"

#include <errno.h>
#include <string.h>

#include "bench/cli/arguments.h"
#include "datasets/instance/describe.h"
#include "datasets/instance/instance.h"
#include "datasets/instance/source.h"
#include "datasets/instance/write.h"

enum { MAX_FLAGS = 32 };

static void print_json(const json_t *value) {
    json_dumpf(value, stdout, JSON_REAL_PRECISION(15));
    putchar('\n');
}

static void print_catalogue(void) {
    printf("%-21s %-10s %6s %6s  %-6s  %s\n", "name", "format", "n", "m", "cached", "known value");
    for (const catalogue_entry *row = catalogue; row->name; row++) {
        printf("%-21s %-10s %6zu %6zu  ", row->name, row->format, row->n, row->m);
        const char *cached = catalogue_is_cached(row) ? "yes" : "no";
        if (row->known_meaning)
            printf("%-6s  %.15g, %s\n", cached, row->known_value, row->known_meaning);
        else
            puts(cached);
    }
}

static bool list(int argc, char **argv, GError **error) {
    static const command_usage usage = {
        "", 0, 0, "List the catalogue of public datasets, whose names serve as an INSTANCE.",
        "`submax data info NAME` gives a dataset's source, credit and terms."};
    gboolean json = FALSE;
    const GOptionEntry flags[] = {{"json", 0, 0, G_OPTION_ARG_NONE, &json, "Print JSON", NULL},
                                  {0}};
    g_auto(GStrv) operands = arguments_parse(&usage, flags, argc, argv, error);
    if (!operands)
        return false;
    if (!json) {
        print_catalogue();
        return true;
    }
    json_auto_t *entries = json_array();
    for (const catalogue_entry *row = catalogue; row->name; row++)
        json_array_append_new(entries, describe_dataset(row));
    print_json(entries);
    return true;
}

static void fetch_one(const catalogue_entry *entry, GString *failures) {
    g_autoptr(GError) failure = NULL;
    g_autofree char *path = catalogue_fetch(entry, &failure);
    if (path)
        puts(path);
    else
        g_string_append_printf(failures, "%s%s", failures->len ? "\n" : "", failure->message);
}

static bool fetch(int argc, char **argv, GError **error) {
    static const command_usage usage = {
        "NAME...", 1, G_MAXINT,
        "Download datasets into the cache, and print their paths. `all` is the whole catalogue.",
        "The cache is $XDG_CACHE_HOME/submax, or ~/.cache/submax. If SUBMAX_MIRROR names a\n"
        "folder or a URL, that is the only source."};
    g_auto(GStrv) names = arguments_parse(&usage, NULL, argc, argv, error);
    if (!names)
        return false;
    for (char **name = names; *name; name++)
        if (!g_str_equal(*name, "all") && !catalogue_find(*name, error))
            return false;
    const char *const *wanted = (const char *const *)names;
    g_autoptr(GString) failures = g_string_new(NULL);
    if (g_strv_contains(wanted, "all"))
        for (const catalogue_entry *row = catalogue; row->name; row++)
            fetch_one(row, failures);
    else
        for (; *wanted; wanted++)
            fetch_one(catalogue_find(*wanted, NULL), failures);
    return !failures->len || datasets_fail(error, DATASETS_UNAVAILABLE, "%s", failures->str);
}

/* The request of a command whose operand is an INSTANCE. Each instance option that `own` does not
 * define anew is a flag too. */
static json_t *parse_request(const command_usage *usage, const GOptionEntry *own, int argc,
                             char **argv, GError **error) {
    GOptionEntry flags[MAX_FLAGS] = {{0}};
    char *values[MAX_FLAGS] = {0};
    size_t count = 0;
    for (; own[count].long_name; count++)
        flags[count] = own[count];
    for (const instance_option *row = instance_options; row->name; row++)
        if (!g_str_equal(row->name, own->long_name))
            flags[count++] = (GOptionEntry){row->name,
                                            0,
                                            0,
                                            G_OPTION_ARG_STRING,
                                            &values[row - instance_options],
                                            row->help,
                                            row->placeholder};
    g_auto(GStrv) operands = arguments_parse(usage, flags, argc, argv, error);
    json_t *request = operands ? instance_request_parse(operands[0], error) : NULL;
    for (size_t i = 0; instance_options[i].name; i++) {
        if (request && values[i])
            json_object_set_new(request, instance_options[i].name, json_string(values[i]));
        g_free(values[i]);
    }
    return request;
}

static void print_notes(const data *source) {
    for (size_t i = 0; i < source->notes->len; i++)
        g_printerr("note: %s\n", (const char *)source->notes->pdata[i]);
}

static void print_facts(json_t *facts) {
    const char *name;
    json_t *value;
    json_object_foreach(facts, name, value) {
        if (json_is_string(value))
            printf("%-14s %s\n", name, json_string_value(value));
        else if (json_is_boolean(value))
            printf("%-14s %s\n", name, json_is_true(value) ? "yes" : "no");
        else
            printf("%-14s %.15g\n", name, json_number_value(value));
    }
}

static bool info(int argc, char **argv, GError **error) {
    static const command_usage usage = {
        "INSTANCE", 1, 1,
        "Read a file, a dataset or a generator, and say what it holds: n counts the elements,\n"
        "and m the distinct undirected edges, the items or the feature columns.",
        "Examples:\n  submax data info G22\n  submax data info table.csv --label species --json"};
    gboolean json = FALSE;
    const GOptionEntry flags[] = {{"json", 0, 0, G_OPTION_ARG_NONE, &json, "Print JSON", NULL},
                                  {0}};
    json_auto_t *request = parse_request(&usage, flags, argc, argv, error);
    g_autoptr(data) source = request ? source_load(request, NULL, error) : NULL;
    if (!source)
        return false;
    print_notes(source);
    json_auto_t *facts = describe_data(request, source);
    if (json)
        print_json(facts);
    else
        print_facts(facts);
    return true;
}

static bool write_file(const char *path, const writer *chosen, const data *source, GError **error) {
    FILE *out = fopen(path, "we");
    if (out)
        chosen->write(out, source);
    bool written = out && !ferror(out);
    return (out && fclose(out) == 0 && written) ||
           refuse_input(error, "cannot write %s: %s", path, g_strerror(errno));
}

static bool generate(int argc, char **argv, GError **error) {
    static const command_usage usage = {
        "SPEC", 1, 1, "Write a generated instance. `submax list generators` names the generators.",
        "Examples:\n  submax data generate planted-cut:n=1000,seed=7 > planted.json\n"
        "  submax data generate erdos-renyi:n=1e6,degree=10 --format edgelist --out big.txt"};
    g_autofree char *format_name = NULL;
    g_autofree char *path = NULL;
    const GOptionEntry flags[] = {
        {"format", 0, 0, G_OPTION_ARG_STRING, &format_name,
         "json (the default), rudy, edgelist, fimi or csv", "NAME"},
        {"out", 0, 0, G_OPTION_ARG_FILENAME, &path, "Write here, not to standard output", "FILE"},
        {0}};
    json_auto_t *request = parse_request(&usage, flags, argc, argv, error);
    if (request && !request_generator(request))
        return refuse_input(error, "expected a generator, such as erdos-renyi:n=100,degree=10");
    g_autoptr(data) source = request ? source_load(request, NULL, error) : NULL;
    const writer *chosen =
        source ? writer_for(source, format_name ? format_name : "json", error) : NULL;
    if (!chosen)
        return false;
    print_notes(source);
    if (path)
        return write_file(path, chosen, source, error);
    chosen->write(stdout, source);
    return true;
}

static const struct action {
    const char *name, *operands, *summary;
    bool (*run)(int argc, char **argv, GError **error);
} actions[] = {
    {"list", "", "List the catalogue of public datasets", list},
    {"fetch", "NAME...", "Download datasets into the cache", fetch},
    {"info", "INSTANCE", "Say what a file, a dataset or a generator holds", info},
    {"generate", "SPEC", "Write a generated instance", generate},
    {0},
};

static void print_help(FILE *out) {
    fputs("Usage:\n  submax data ACTION [ARGUMENT...]\n\nActions, each with a --help of its own:\n",
          out);
    for (const struct action *row = actions; row->name; row++)
        fprintf(out, "  %s %-*s  %s\n", row->name, 13 - (int)strlen(row->name), row->operands,
                row->summary);
}

int command_data(int argc, char **argv, GError **error) {
    file_accept_streams();
    if (argc < 2 || g_str_equal(argv[1], "--help") || g_str_equal(argv[1], "-h")) {
        print_help(argc < 2 ? stderr : stdout);
        return argc < 2 ? EXIT_BAD_INPUT : 0;
    }
    const struct action *chosen = table_find("action", actions, argv[1], error);
    if (!chosen)
        return EXIT_BAD_INPUT;
    g_autofree char *name = g_strconcat("submax data ", chosen->name, NULL);
    g_set_prgname(name);
    return chosen->run(argc - 1, argv + 1, error) ? 0 : EXIT_BAD_INPUT;
}
