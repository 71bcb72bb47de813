/* A plug-in with one algorithm, one objective and one matroid. docs/plugins.md explains it. */
#include <math.h>
#include <stdlib.h>
#include <submax/plugin.h>

/* One pass over the elements, taking each that fits and gains. */
static void first_fit(smx_run *run) {
    smx_cursor *set = smx_cursor_open(run);
    smx_matroid_cursor *room = smx_matroid_cursor_open(run);
    for (smx_element u = 0; u < smx_run_size(run) && smx_run_ok(run); u++)
        if (smx_matroid_cursor_can_add(room, u) && smx_cursor_gain(set, u) > 0) {
            smx_cursor_add(set, u);
            smx_matroid_cursor_add(room, u);
        }
    if (smx_run_ok(run))
        smx_run_submit(run, smx_cursor_set(set));
}

/* f(S) = sqrt(Σ (u + 1)), a concave function of a sum. */
static smx_status root_sum(void *data, const smx_element *set, size_t count, double *value) {
    (void)data;
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += set[i] + 1;
    *value = sqrt(sum);
    return SMX_OK;
}

static smx_status create_root_sum(const char *const *values, smx_objective **f, smx_error *error) {
    smx_objective_ops ops = {.size = sizeof ops, .value = root_sum, .monotone = true};
    return smx_objective_create(strtoul(values[0], NULL, 10), &ops, NULL, f, error);
}

/* At most one of 0 and 1, one of 2 and 3, and so on. */
static smx_status no_pair(void *data, const smx_element *set, size_t count, bool *answer) {
    (void)data;
    *answer = true;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            *answer = *answer && set[i] / 2 != set[j] / 2;
    return SMX_OK;
}

static smx_status create_pairs(size_t n, const char *const *values, smx_matroid **matroid,
                               smx_error *error) {
    (void)values;
    smx_matroid_ops ops = {.size = sizeof ops, .independent = no_pair};
    return smx_matroid_create(n, &ops, NULL, matroid, error);
}

static const smx_algorithm algorithm = {
    .size = sizeof algorithm, .name = "first-fit", .solve = first_fit, .cost = "n queries"};
static const smx_plugin_objective objective = {sizeof objective, "root-sum",
                                               (const char *[]){"n", NULL}, create_root_sum};
static const smx_plugin_matroid matroid = {sizeof matroid, "pairs", NULL, create_pairs};

const smx_plugin submax_plugin = {sizeof submax_plugin, (const smx_algorithm *[]){&algorithm, NULL},
                                  (const smx_plugin_objective *[]){&objective, NULL},
                                  (const smx_plugin_matroid *[]){&matroid, NULL}};
