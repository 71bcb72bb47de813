/* submax export */
#include "bench/tracking/export.h"
#include "bench/base/failure.h"
#include "bench/cli/arguments.h"
#include "bench/commands/commands.h"

static const command_usage usage = {
    "DIR", 1, 1,
    "Print a folder's records for another tool: a spreadsheet, Google Benchmark's compare.py,\n"
    "or github-action-benchmark.",
    "Examples:\n"
    "  submax export results/runs/ci --format csv > ci.csv\n"
    "  submax export results/runs/ci --format github-action --metric queries > counts.json"};

/* The first row of each table is the default. */
static const struct {
    const char *name;
    bool (*write)(const export_request *request, FILE *out, GError **error);
} formats[] = {
    {"csv", export_csv},
    {"google-benchmark", export_google_benchmark},
    {"github-action", export_github_action},
};

/* No row joins value, where more is better, with a cost: the action takes one direction a file. */
static const struct {
    const char *name;
    unsigned metrics;
} metrics[] = {
    {"costs", METRIC_TIME | METRIC_QUERIES},
    {"time", METRIC_TIME},
    {"queries", METRIC_QUERIES},
    {"value", METRIC_VALUE},
};

static const char *format_at(size_t row) {
    return row < G_N_ELEMENTS(formats) ? formats[row].name : NULL;
}

static const char *metric_at(size_t row) {
    return row < G_N_ELEMENTS(metrics) ? metrics[row].name : NULL;
}

/* The position of a name in a table; negative if it is not there. */
static int find_row(const char *what, const char *typed, const char *(*name_at)(size_t row),
                    GError **error) {
    const char *names[G_N_ELEMENTS(formats) + G_N_ELEMENTS(metrics)] = {0};
    for (size_t i = 0; (names[i] = name_at(i)); i++)
        if (!typed || g_str_equal(typed, names[i]))
            return (int)i;
    refuse_unknown(error, what, typed, names);
    return -1;
}

int command_export(int argc, char **argv, GError **error) {
    g_autofree char *format_name = NULL;
    g_autofree char *metric_name = NULL;
    g_autofree char *build = NULL;
    const GOptionEntry flags[] = {
        {"format", 0, 0, G_OPTION_ARG_STRING, &format_name, "What to write (default csv)",
         "csv|google-benchmark|github-action"},
        {"metric", 0, 0, G_OPTION_ARG_STRING, &metric_name,
         "For github-action (default costs: time and queries)", "costs|time|queries|value"},
        {"build", 0, 0, G_OPTION_ARG_STRING, &build, "Only the build or commit that starts so",
         "ID"},
        G_OPTION_ENTRY_NULL};
    g_auto(GStrv) paths = arguments_parse(&usage, flags, argc, argv, error);
    int format = paths ? find_row("format", format_name, format_at, error) : -1;
    int chosen = format >= 0 ? find_row("metric", metric_name, metric_at, error) : -1;
    if (chosen < 0)
        return EXIT_BAD_INPUT;
    if (metric_name && formats[format].write != export_github_action) {
        refuse(error, "--metric applies only to --format github-action");
        return EXIT_BAD_INPUT;
    }
    export_request request = {paths[0], build, metrics[chosen].metrics};
    return formats[format].write(&request, stdout, error) ? 0 : EXIT_BAD_INPUT;
}
