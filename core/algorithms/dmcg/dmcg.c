#include "algorithms/dmcg/dmcg.h"

#include "algorithms/dmcg/guarantee.h"
#include "algorithms/dmcg/plan.h"
#include "algorithms/dmcg/upper_bound.h"
#include "extension/extension.h"
#include "rounding/rounding.h"

typedef struct ascent {
    smx_run *run;
    smx_dmcg_plan plan;
    smx_extension *extension;
    size_t *starts; /* as in smx_history, like `chosen` */
    uint32_t *chosen;
} ascent;

static void trace(const ascent *self, size_t done, double value) {
    smx_result *result = self->run->result;
    size_t steps = self->plan.steps;
    if (done * (SMX_TRACE_POINTS - 1) < result->trace_count * steps ||
        result->trace_count == SMX_TRACE_POINTS)
        return;
    double proven = smx_dmcg_guarantee(done, steps, self->plan.split, self->plan.monotone);
    result->trace[result->trace_count++] = (smx_trace_point){done, value, proven};
}

/* Enumeration doubles in cost with each new set, so waiting for the budget itself wastes hours.
 * Once its terms are many and growing, a run ends if half its pace would take it past the budget.
 */
static void end_if_hopeless(const ascent *self, size_t done, double terms_before) {
    double terms = self->extension->terms, budget = self->plan.term_budget;
    if (terms < budget / 16384 || terms <= terms_before ||
        exp2((double)smx_run_size(self->run)) <= budget)
        return;
    double pace = log2(terms) / (double)done, left = (double)(self->plan.steps - done);
    if (log2(terms) + pace / 2 * left > log2(budget))
        smx_run_fail(
            self->run, SMX_OVER_BUDGET,
            "enumerating F(y) takes %.0f terms after %zu of %zu steps, on course for 2^%.0f, "
            "over the term budget of %.0f: %s",
            terms, done, self->plan.steps,
            fmin(log2(terms) + pace * left, (double)smx_run_size(self->run)), budget,
            smx_ways_below_budget(self->run->objective));
}

/* y ← y ⊕ δ Σ e_T over the sets T that Split found. */
static void take_step(ascent *self, size_t step, smx_split *split, double delta) {
    double terms_before = self->extension->terms;
    smx_extension_add(self->extension, split->sets, split->used, delta,
                      self->chosen + self->starts[step]);
    self->starts[step + 1] = self->starts[step] + split->used;
    smx_split_reset(split);
    end_if_hopeless(self, step + 1, terms_before);
}

/* The paper's Deterministic Measured Continuous Greedy. At the start of a step, `value` is F(y),
 * and y is the ⊕ of the earlier steps' sets, each with the probability δ. */
static void ascend(ascent *self) {
    smx_run *run = self->run;
    double delta = 1 / (double)self->plan.steps, value = smx_extension_current(self->extension);
    smx_split *split = smx_split_open(run, &self->extension->g, self->plan.split);
    if (!split)
        return;
    smx_upper_bound *bound = self->plan.bound ? smx_upper_bound_open(split) : NULL;
    trace(self, 0, value);
    for (size_t step = 0; step < self->plan.steps; step++) {
        if (!smx_run_progress(run, (double)step * delta))
            return;
        smx_split_run(split, value);
        if (bound)
            smx_upper_bound_update(bound, split, value, delta);
        if (smx_run_failed(run))
            return;
        take_step(self, step, split, delta);
        value = smx_extension_current(self->extension);
        trace(self, step + 1, value);
    }
    smx_run_report(run, "fractional_value", value);
    smx_run_report(run, "support", (double)smx_vector_support(self->extension->y));
    smx_run_report(run, "upper_bound", bound ? smx_upper_bound_value(bound, split->rank) : NAN);
}

static void round_to_set(const ascent *self) {
    smx_run *run = self->run;
    const smx_dmcg_plan *plan = &self->plan;
    smx_history history = {self->extension->y, plan->steps, self->starts, self->chosen};
    if (plan->rounding == SMX_ROUND_RANDOM_SWAP) {
        smx_round_random_swap(run, &history);
        return;
    }
    bool swap = plan->rounding == SMX_ROUND_SWAP;
    smx_point *point = smx_point_open(run, history.y, plan->closed_form || swap, plan->term_budget);
    if (point && swap)
        smx_round_swap(run, &history, point);
    else if (point)
        smx_round_pipage(run, &history, point);
}

void smx_dmcg(smx_run *run) {
    ascent self = {.run = run};
    if (!smx_dmcg_make_plan(run, &self.plan))
        return;
    self.starts = smx_run_alloc(run, self.plan.steps + 1, sizeof *self.starts);
    self.chosen = smx_run_alloc(run, self.plan.steps * self.plan.split.parts, sizeof *self.chosen);
    self.extension = smx_extension_open(run, self.plan.closed_form, self.plan.term_budget);
    if (!self.extension)
        return;
    ascend(&self);
    if (smx_run_failed(run) || self.plan.rounding == SMX_ROUND_NONE)
        return;
    const char *phase = smx_run_phase(run, "round");
    round_to_set(&self);
    smx_run_phase(run, phase);
}

const smx_algorithm smx_algorithm_dmcg = {
    .size = sizeof(smx_algorithm),
    .name = "dmcg",
    .solve = smx_dmcg,
    .options = smx_dmcg_options,
    .summary = "deterministic measured continuous greedy on the extended multilinear extension",
    .guarantee =
        "1/e - O(epsilon), monotone f: 1 - 1/e - O(epsilon); at epsilon 1/10, 0.2726 and 0.5245",
    .cost = "O(n log r) queries on g_y a step, each up to 2^frac(y) value queries without a closed "
            "form",
    .citation = SMX_PAPER};
