#include "algorithms/randomized/random_walk.h"

#include "algorithms/shared/lazy_gains.h"

#include <math.h>
#include <string.h>

#define DUMMY UINT32_MAX

/* S is the selection, and M the heaviest independent set outside it; dummies pad both to r. */
typedef struct walk {
    smx_lazy_gains lazy;
    size_t n, rank;
    double *singleton_gains;
    bool *avoided;
    smx_element *candidates;
    smx_element *offered; /* M, by falling gain */
    size_t offered_count;
    smx_matroid_cursor *room; /* holds M */
    smx_element *unmatched;   /* members of S without a partner in M */
    size_t unmatched_count, unmatched_dummies;
} walk;

static bool open_walk(walk *self, smx_run *run, smx_set avoided) {
    size_t n = smx_run_size(run), rank = smx_run_rank(run);
    *self = (walk){
        .n = n,
        .rank = rank,
        .singleton_gains = smx_run_alloc(run, n, sizeof *self->singleton_gains),
        .avoided = smx_run_alloc(run, n, sizeof *self->avoided),
        .candidates = smx_run_alloc(run, n, sizeof *self->candidates),
        .offered = smx_run_alloc(run, rank, sizeof *self->offered),
        .room = smx_matroid_cursor_open(run),
        .unmatched = smx_run_alloc(run, rank, sizeof *self->unmatched),
    };
    if (!smx_lazy_open_sides(&self->lazy, 1, run))
        return false;
    memcpy(self->singleton_gains, self->lazy.bound, n * sizeof *self->singleton_gains);
    for (size_t i = 0; i < avoided.count; i++)
        self->avoided[avoided.elements[i]] = true;
    return true;
}

static void find_offer(walk *self, bool guided) {
    size_t outsiders = smx_selection_outsiders(&self->lazy.selection, self->candidates), count = 0;
    for (size_t i = 0; i < outsiders; i++)
        if (!guided || !self->avoided[self->candidates[i]])
            self->candidates[count++] = self->candidates[i];
    smx_matroid_cursor_clear(self->room);
    self->offered_count = smx_lazy_heaviest(&self->lazy, (smx_set){self->candidates, count},
                                            self->room, self->rank, self->offered);
}

/* Finds v with both S - v + u and M - u + v independent, and makes that exchange in M. S stays as
 * it is, so exchanging all of M in turn gives a bijection in which each u can replace its v. */
static smx_element match(walk *self, smx_element u) {
    smx_matroid_cursor *held = self->lazy.selection.matroid;
    if (self->unmatched_dummies > 0 && smx_matroid_cursor_can_add(held, u)) {
        self->unmatched_dummies--;
        smx_matroid_cursor_remove(self->room, u);
        return DUMMY;
    }
    for (size_t i = 0; i < self->unmatched_count; i++) {
        smx_element v = self->unmatched[i];
        if (!smx_matroid_cursor_can_swap(held, v, u) ||
            !smx_matroid_cursor_can_swap(self->room, u, v))
            continue;
        self->unmatched[i] = self->unmatched[--self->unmatched_count];
        smx_matroid_cursor_remove(self->room, u);
        smx_matroid_cursor_add(self->room, v);
        return v;
    }
    smx_run_fail(self->lazy.selection.run, SMX_COUNTEREXAMPLE,
                 "the constraint is not a matroid: two bases have no symmetric exchange");
    return DUMMY;
}

/* The partner in S of the element at this position of M. The bijection must not depend on the
 * position, or some member of S would leave more often than once in r times. */
static smx_element partner(walk *self, size_t position) {
    smx_set held = smx_selection_set(&self->lazy.selection);
    for (size_t i = 0; i < held.count; i++)
        self->unmatched[i] = held.elements[i];
    self->unmatched_count = held.count;
    self->unmatched_dummies = self->rank - held.count;
    for (size_t i = 0; i < self->offered_count; i++) {
        smx_element v = match(self, self->offered[i]);
        if (i == position)
            return v;
    }
    size_t dummy = position - self->offered_count;
    return dummy < self->unmatched_count ? self->unmatched[dummy] : DUMMY;
}

/* Whether S changed. */
static bool exchange(walk *self, size_t position) {
    smx_element leaving = partner(self, position);
    if (leaving != DUMMY) {
        smx_selection_remove(&self->lazy.selection, leaving);
        /* Gains may have risen, up to the singleton gains. */
        memcpy(self->lazy.bound, self->singleton_gains, self->n * sizeof *self->lazy.bound);
    }
    if (position < self->offered_count)
        smx_lazy_take(&self->lazy, self->offered[position]);
    return leaving != DUMMY || position < self->offered_count;
}

void smx_random_walk(smx_run *run, smx_set avoided, size_t guided_steps, double *record) {
    walk self;
    if (!open_walk(&self, run, avoided))
        return;
    smx_selection *selection = &self.lazy.selection;
    smx_submit_if_better(run, smx_selection_set(selection), record);
    for (size_t step = 0;
         step < self.rank && smx_run_progress(run, (double)step / (double)self.rank); step++) {
        find_offer(&self, step < guided_steps);
        if (!exchange(&self, smx_run_random_below(run, self.rank)))
            continue;
        double value = smx_cursor_value(selection->cursor);
        if (value > *record) {
            *record = value;
            smx_run_submit(run, smx_selection_set(selection));
        }
    }
}

double smx_random_walk_guarantee(size_t rank, size_t guided_steps, double epsilon, bool monotone) {
    /* With O optimal and Z avoided, E f(S) ≥ a f(O) - b f(O ∩ Z) - c f(O ∪ Z). S holds an element
     * with probability at most p, and at most q if it is in Z. */
    double a = 0, b = 0, c = 0, p = 0, q = 0, ratio = rank == 0;
    for (size_t step = 0; step < rank; step++) {
        double share = 1 / (double)rank, decay = 1 - 2 * share;
        bool guided = step < guided_steps;
        a = decay * a + share * (1 - q);
        b = decay * b + (guided ? share : 0);
        c = decay * c + share * (p - q);
        p = monotone ? 0 : decay * p + share;
        q = monotone || guided ? 0 : decay * q + share;
        ratio = fmax(ratio, a / (1 + (2 + epsilon) * c + (1 + epsilon) * fmax(0, b - c)));
    }
    return ratio;
}
