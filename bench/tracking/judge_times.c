/* Verdicts on time. The hypothesis to reject is "slower by no more than the threshold", not
 * "equally fast", so that many samples cannot make an alarm of a trifle. */
#include "bench/tracking/comparison.h"

#include "bench/base/console.h"
#include "bench/tracking/statistics.h"

#include <string.h>

typedef struct timed_cell {
    finding *cell;
    double p_slower, p_faster;
} timed_cell;

static double allowance(double seconds, const gate *rules) {
    return seconds * (1 + rules->threshold) + rules->noise_floor;
}

/* Ties count against a finding. */
static double p_exceeds(const outcome *slow, const outcome *fast, const gate *rules) {
    size_t inversions = 0, within = 0;
    for (size_t i = 0; i < fast->sample_count; i++) {
        double limit = allowance(fast->samples[i], rules);
        while (within < slow->sample_count && slow->samples[within] <= limit)
            within++;
        inversions += within;
    }
    return rank_test(slow->sample_count, fast->sample_count, inversions);
}

static bool has_times(const outcome *cell) {
    return cell && cell->ok && cell->sample_count > 0;
}

static GArray *test_cells(comparison *self, const gate *rules) {
    GArray *tests = g_array_new(FALSE, FALSE, sizeof(timed_cell));
    for (guint i = 0; i < self->findings->len; i++) {
        finding *cell = &g_array_index(self->findings, finding, i);
        if (!has_times(cell->base) || !has_times(cell->new))
            continue;
        if (strcmp(cell->base->machine, cell->new->machine) != 0) {
            self->unlike_machines++;
            continue;
        }
        timed_cell test = {cell, p_exceeds(cell->new, cell->base, rules),
                           p_exceeds(cell->base, cell->new, rules)};
        g_array_append_val(tests, test);
    }
    return tests;
}

static void judge_time(const timed_cell *test, double slower_bound, double faster_bound,
                       const gate *rules) {
    finding *cell = test->cell;
    double base = cell->base->median;
    double new = cell->new->median;
    verdict earned = VERDICT_INCONCLUSIVE;
    if (test->p_slower <= slower_bound)
        earned = VERDICT_REGRESSED;
    else if (test->p_faster <= faster_bound)
        earned = VERDICT_IMPROVED;
    else if (new <= allowance(base, rules) && base <= allowance(new, rules))
        return;
    g_autofree char *before = format_seconds(base);
    g_autofree char *after = format_seconds(new);
    finding_note(cell, earned, "time %s -> %s (%+.1f%%, p = %.2g)", before, after,
                 100 * (new / base - 1), MIN(test->p_slower, test->p_faster));
}

void judge_times(comparison *self, const gate *rules) {
    g_autoptr(GArray) tests = test_cells(self, rules);
    size_t count = self->timed = tests->len;
    g_autofree double *slower = g_new(double, count);
    g_autofree double *faster = g_new(double, count);
    for (size_t i = 0; i < count; i++) {
        const timed_cell *test = &g_array_index(tests, timed_cell, i);
        slower[i] = test->p_slower;
        faster[i] = test->p_faster;
        double best = rank_test(test->cell->base->sample_count, test->cell->new->sample_count, 0);
        self->too_few_samples += best * (double)count > rules->alpha;
    }
    double slower_bound = holm_bound(slower, count, rules->alpha);
    double faster_bound = holm_bound(faster, count, rules->alpha);
    for (size_t i = 0; i < count; i++)
        judge_time(&g_array_index(tests, timed_cell, i), slower_bound, faster_bound, rules);
}
