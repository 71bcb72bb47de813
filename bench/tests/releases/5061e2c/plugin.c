/* A user's plug-in, as written against this release. Its algorithm makes every call of algorithm.h.
 */
#include <stdlib.h>
#include <submax/matroids.h>
#include <submax/plugin.h>

static void take_from_the_top(smx_run *run, smx_cursor *set, smx_matroid_cursor *room) {
    double floor = smx_run_option(run, "floor");
    for (smx_element u = (smx_element)smx_run_size(run); u-- > 0 && smx_run_progress(run, 0.5);)
        if (smx_matroid_cursor_can_add(room, u) && smx_cursor_gain(set, u) > floor) {
            smx_cursor_add(set, u);
            smx_matroid_cursor_add(room, u);
        }
}

static void look_around(smx_run *run, smx_cursor *set, smx_matroid_cursor *room) {
    smx_element first = smx_cursor_set(set).elements[0];
    double *gains = smx_run_alloc(run, 2, sizeof *gains);
    if (!gains)
        return;
    smx_cursor_gains(set, (smx_element[]){0, 1}, 2, gains);
    smx_run_report(run, "two_gains", gains[0] + gains[1]);
    smx_run_free(run, gains);
    smx_run_report(run, "loss", smx_cursor_loss(set, first));
    smx_run_report(run, "swaps", smx_matroid_cursor_can_swap(room, first, 0));
    smx_cursor_remove(set, first);
    smx_matroid_cursor_remove(room, first);
    smx_run_report(run, "rest",
                   smx_cursor_value(set) + smx_run_value(run, smx_matroid_cursor_set(room)));
    if (smx_cursor_contains(set, first) || smx_matroid_cursor_contains(room, first) ||
        !smx_run_independent(run, smx_cursor_set(set)) || smx_run_threads(run) < 1 ||
        smx_run_random(run) >= 1 || smx_run_random_below(run, 1) != 0 ||
        smx_objective_size(smx_run_objective(run)) != smx_matroid_size(smx_run_matroid(run)))
        smx_run_fail(run, SMX_NUMERICAL, "the library broke a promise");
}

static void solve(smx_run *run) {
    smx_cursor *set = smx_cursor_open(run);
    smx_matroid_cursor *room = smx_matroid_cursor_open(run);
    if (!smx_run_ok(run))
        return;
    take_from_the_top(run, set, room);
    smx_run_submit(run, smx_cursor_set(set));
    smx_run_phase(run, "look");
    if (smx_cursor_set(set).count > 0)
        look_around(run, set, room);
    smx_run_report(run, "rank", (double)smx_run_rank(run));
    smx_run_report_text(run, "mood", smx_run_option(run, "mood") == 1 ? "bold" : "shy");
    smx_cursor_clear(set);
    smx_matroid_cursor_clear(room);
    smx_cursor_close(set);
    smx_matroid_cursor_close(room);
}

static smx_status index_sum(void *data, const smx_element *set, size_t count, double *value) {
    (void)data;
    *value = 0;
    for (size_t i = 0; i < count; i++)
        *value += set[i] + 1;
    return SMX_OK;
}

static smx_status create_sum(const char *const *values, smx_objective **f, smx_error *error) {
    static const smx_objective_ops ops = {.size = sizeof ops, .value = index_sum};
    return smx_objective_create(strtoul(values[0], NULL, 10), &ops, NULL, f, error);
}

static smx_status create_share(size_t n, const char *const *values, smx_matroid **matroid,
                               smx_error *error) {
    return smx_matroid_uniform(n, n / strtoul(values[0], NULL, 10), matroid, error);
}

static const smx_option floor_option = {
    sizeof floor_option, "floor", "the least gain", SMX_OPTION_NUMBER, "1/2", 0, 100, NULL};
static const smx_option mood_option = {sizeof mood_option,
                                       "mood",
                                       "a choice",
                                       SMX_OPTION_CHOICE,
                                       "shy",
                                       0,
                                       0,
                                       (const char *[]){"shy", "bold", NULL}};
static const smx_algorithm algorithm = {sizeof algorithm,
                                        "from-the-top",
                                        solve,
                                        (const smx_option *[]){&floor_option, &mood_option, NULL},
                                        true,
                                        "a summary",
                                        "a guarantee",
                                        "a cost",
                                        "a citation"};
static const smx_plugin_objective objective = {sizeof objective, "index-sum",
                                               (const char *[]){"n", NULL}, create_sum};
static const smx_plugin_matroid matroid = {sizeof matroid, "share", (const char *[]){"of=3", NULL},
                                           create_share};

const smx_plugin submax_plugin = {sizeof submax_plugin, (const smx_algorithm *[]){&algorithm, NULL},
                                  (const smx_plugin_objective *[]){&objective, NULL},
                                  (const smx_plugin_matroid *[]){&matroid, NULL}};
