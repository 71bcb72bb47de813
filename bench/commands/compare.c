/* submax compare */
#include "bench/base/failure.h"
#include "bench/cli/arguments.h"
#include "bench/commands/commands.h"
#include "bench/tracking/comparison.h"

#include <math.h>

static const command_usage usage = {
    "BASE NEW", 2, 2,
    "Compare two result folders, or .jsonl files, cell by cell. A worse status, a lower value,\n"
    "one more query or a vanished cell is a regression, and so is a slowdown that a rank test\n"
    "finds between like machines.\n"
    "Exit status: 0 no regression, 1 regression, 2 cannot compare.",
    "Examples:\n"
    "  submax compare results/baseline results/runs/ci --no-time\n"
    "  submax compare before after --threshold 0.1 --format markdown"};

static bool check_rules(const gate *rules, GError **error) {
    const struct {
        const char *flag, *range;
        double number;
        bool valid;
    } checks[] = {
        {"threshold", "at least 0", rules->threshold, rules->threshold >= 0},
        {"noise-floor", "at least 0", rules->noise_floor, rules->noise_floor >= 0},
        {"value-tolerance", "at least 0", rules->value_tolerance, rules->value_tolerance >= 0},
        {"alpha", "between 0 and 0.5", rules->alpha, rules->alpha > 0 && rules->alpha < 0.5},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(checks); i++) {
        if (!checks[i].valid || !isfinite(checks[i].number))
            return refuse(error, "--%s must be finite and %s, not %g", checks[i].flag,
                          checks[i].range, checks[i].number);
    }
    return !rules->ignore_time || !rules->time_only ||
           refuse(error, "--no-time and --time-only exclude each other");
}

static bool check_format(const char *format, GError **error) {
    static const char *const formats[] = {"table", "markdown", NULL};
    return !format || g_strv_contains(formats, format) ||
           refuse_unknown(error, "format", format, formats);
}

int command_compare(int argc, char **argv, GError **error) {
    gate rules = {.threshold = 0.05, .noise_floor = 1e-4, .alpha = 0.01};
    gboolean all = FALSE;
    g_autofree char *format = NULL;
    g_autofree char *base_build = NULL;
    g_autofree char *new_build = NULL;
    const GOptionEntry flags[] = {
        {"format", 0, 0, G_OPTION_ARG_STRING, &format, "How to print (default table)",
         "table|markdown"},
        {"all", 0, 0, G_OPTION_ARG_NONE, &all, "List unchanged cells too", NULL},
        {"no-time", 0, 0, G_OPTION_ARG_NONE, &rules.ignore_time,
         "Gate on status, value and counts alone", NULL},
        {"time-only", 0, 0, G_OPTION_ARG_NONE, &rules.time_only, "Gate on status and time alone",
         NULL},
        {"threshold", 0, 0, G_OPTION_ARG_DOUBLE, &rules.threshold,
         "The relative slowdown that passes (default 0.05)", "SHARE"},
        {"noise-floor", 0, 0, G_OPTION_ARG_DOUBLE, &rules.noise_floor,
         "The time that passes on top of that (default 0.0001)", "SECONDS"},
        {"alpha", 0, 0, G_OPTION_ARG_DOUBLE, &rules.alpha,
         "The chance of any false alarm about time (default 0.01)", "P"},
        {"value-tolerance", 0, 0, G_OPTION_ARG_DOUBLE, &rules.value_tolerance,
         "The relative change in value that passes (default 0)", "SHARE"},
        {"base-build", 0, 0, G_OPTION_ARG_STRING, &base_build,
         "Take BASE's records of the build or commit that starts so", "ID"},
        {"new-build", 0, 0, G_OPTION_ARG_STRING, &new_build,
         "The same for NEW (default: the build of its last record)", "ID"},
        G_OPTION_ENTRY_NULL};
    g_auto(GStrv) paths = arguments_parse(&usage, flags, argc, argv, error);
    if (!paths || !check_rules(&rules, error) || !check_format(format, error))
        return EXIT_BAD_INPUT;

    /* Either rule errs on the safe side: no cell drops out of BASE, and no other build's record
     * stands in for one that NEW lacks. */
    g_autoptr(outcomes) base = outcomes_load(paths[0], base_build, FROM_ANY_BUILD, error);
    g_autoptr(outcomes) new =
        base ? outcomes_load(paths[1], new_build, FROM_LAST_BUILD, error) : NULL;
    g_autoptr(comparison) verdicts = new ? comparison_make(base, new, &rules, error) : NULL;
    if (!verdicts)
        return EXIT_BAD_INPUT;
    if (g_strcmp0(format, "markdown") == 0)
        comparison_print_markdown(verdicts, all, stdout);
    else
        comparison_print_table(verdicts, all, stdout);
    return comparison_failed(verdicts);
}
