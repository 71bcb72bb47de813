#include "bench/exact/exact.h"

#include "bench/exact/integer_method.h"

#include <glib.h>

enum method { AUTO, BRANCH_AND_BOUND, CBC };

static void solve(smx_run *run) {
    enum method method = (enum method)smx_run_option(run, "method");
#ifdef SUBMAX_HAS_CBC
    if (method == CBC || (method == AUTO && exact_integer_method_suits(run))) {
        smx_run_report_text(run, "method", "cbc");
        exact_integer_method(run);
        return;
    }
#else
    if (method == CBC) {
        smx_run_fail(run, SMX_UNSUPPORTED,
                     "this program was built without CBC; install it (coinor-libcbc-dev on "
                     "Debian) and build again, or use the method branch-and-bound");
        return;
    }
#endif
    smx_run_report_text(run, "method", "branch-and-bound");
    smx_algorithm_find("exact")->solve(run);
}

static const smx_option method_option = {
    .size = sizeof method_option,
    .name = "method",
    .help = "the way to search; cbc needs a closed-form objective and a uniform, partition or "
            "laminar matroid",
    .type = SMX_OPTION_CHOICE,
    .fallback = "auto",
    .choices = (const char *const[]){"auto", "branch-and-bound", "cbc", NULL},
};

static gpointer make_row(gpointer unused G_GNUC_UNUSED) {
    static const smx_option *options[] = {&method_option, NULL, NULL};
    static smx_algorithm row;
    row = *smx_algorithm_find("exact");
    options[1] = smx_algorithm_option_find(&row, "time-limit");
    row.options = options;
    row.solve = solve;
    row.summary = "the optimum, by branch and bound or by an integer program";
    return &row;
}

const smx_algorithm *exact_algorithm(void) {
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, make_row, NULL);
}
