#include "rounding/shares.h"

#include <math.h>
#include <string.h>

#define FINEST ((int64_t)1 << 53) /* the most shares that a double tells apart */
#define REPORTS 1000

smx_set smx_history_step(const smx_history *history, size_t step, smx_element *buffer) {
    size_t count = 0;
    for (size_t i = history->starts[step]; i < history->starts[step + 1]; i++) {
        smx_set set = smx_vector_set(history->y, history->chosen[i]);
        memcpy(buffer + count, set.elements, set.count * sizeof *buffer);
        count += set.count;
    }
    return (smx_set){buffer, count};
}

bool smx_shares_open(smx_shares *shares, smx_run *run, const smx_history *history, smx_point *point,
                     bool coarse) {
    size_t n = smx_run_size(run);
    int64_t steps = (int64_t)history->steps, per_step = coarse ? 1 : FINEST / steps;
    *shares = (smx_shares){run, history, point, steps * per_step, .coarse = coarse};
    shares->held = smx_run_alloc(run, n, sizeof *shares->held);
    shares->relaxed = smx_run_alloc(run, n, sizeof *shares->relaxed);
    smx_element *buffer = smx_run_alloc(run, n, sizeof *buffer);
    if (!shares->held || !shares->relaxed || !buffer || !point)
        return false;
    for (size_t step = 0; step < history->steps; step++) {
        smx_set set = smx_history_step(history, step, buffer);
        for (size_t i = 0; i < set.count; i++)
            shares->held[set.elements[i]] += per_step;
    }
    size_t count = 0;
    for (smx_element u = 0; u < n; u++)
        if (shares->held[u] > 0)
            buffer[count++] = u;
    shares->support = (smx_set){buffer, count};
    return true;
}

void smx_shares_trim(smx_shares *shares) {
    const double *marginals = smx_point_marginals(shares->point);
    for (size_t i = 0; i < shares->support.count; i++) {
        smx_element u = shares->support.elements[i];
        int64_t needed = (int64_t)ceil(marginals[u] * (double)shares->whole);
        if (needed < shares->held[u])
            shares->held[u] = needed;
    }
}

void smx_shares_relax(smx_shares *shares, smx_element element) {
    smx_point_relax(shares->point, element);
    shares->relaxed[element] = true;
    size_t done = shares->relaxed_count++, all = shares->support.count;
    if (done % (1 + all / REPORTS) == 0)
        smx_run_progress(shares->run, (double)done / (double)all);
}

static void move_point(smx_shares *shares, smx_element element, int64_t held) {
    if (element == SMX_NONE)
        return;
    SMX_ASSERT(0 <= held && held <= shares->whole);
    double marginal = (double)held / (double)shares->whole;
    if (marginal != smx_point_marginals(shares->point)[element])
        smx_point_set(shares->point, element, marginal);
}

void smx_shares_set(smx_shares *shares, smx_element element, int64_t held) {
    move_point(shares, element, held);
    if (element != SMX_NONE)
        shares->held[element] = held;
}

static double slope(smx_shares *shares, smx_element element) {
    return element == SMX_NONE ? 0 : smx_point_slope(shares->point, element);
}

bool smx_shares_wanted(smx_shares *shares, smx_element element) {
    return slope(shares, element) > 0;
}

/* Each end lies the same distance below the corner (most_u, most_v), along one axis. F is linear
 * along an axis, so the better end gives up the element with the smaller slope. */
bool smx_shares_prefer_first(smx_shares *shares, smx_element u, int64_t most_u, smx_element v,
                             int64_t most_v) {
    move_point(shares, u, most_u);
    move_point(shares, v, most_v);
    double slope_u = slope(shares, u);
    return slope_u > slope(shares, v);
}

void smx_shares_submit(smx_shares *shares) {
    smx_element *set = smx_run_alloc(shares->run, shares->support.count, sizeof *set);
    if (!set)
        return;
    size_t count = 0;
    for (size_t i = 0; i < shares->support.count; i++) {
        smx_element u = shares->support.elements[i];
        SMX_ASSERT(smx_shares_settled(shares, u));
        if (shares->held[u] == shares->whole)
            set[count++] = u;
    }
    smx_submit_rounded(shares->run, (smx_set){set, count});
}

void smx_submit_rounded(smx_run *run, smx_set set) {
    if (smx_run_independent(run, set))
        smx_run_submit(run, set);
    else
        smx_fail_not_matroid(run);
}

void smx_fail_not_matroid(smx_run *run) {
    if (smx_run_ok(run))
        smx_run_fail(run, SMX_COUNTEREXAMPLE,
                     "rounding met independence answers that no matroid gives; smx_check_matroid "
                     "can find the sets");
}
