#include "algorithms/shared/lazy_gains.h"
#include "objectives/shared/objective.h"

#include <math.h>

/* The heap holds the pair of an element u and a side j as 2u + j. */
typedef struct twins {
    smx_lazy_gains side[2];
    smx_heap heap;
} twins;

static void enqueue(twins *self, smx_element u, smx_element j) {
    double bound = self->side[j].bound[u];
    if (bound > 0)
        smx_heap_push(&self->heap, (smx_heap_entry){bound, 2 * u + j, 0});
}

/* A pair whose element the other side has taken is never fresh, and is not queued again. */
static bool top_is_fresh(const twins *self) {
    smx_element pair = self->heap.entries[0].element;
    const smx_lazy_gains *side = &self->side[pair % 2];
    return smx_lazy_is_fresh(side, pair / 2) && side->bound[pair / 2] > 0;
}

static void refresh_top(twins *self, size_t limit) {
    smx_element block[2][SMX_LARGEST_BLOCK];
    size_t count[2] = {0, 0};
    for (size_t i = 0; i < limit && self->heap.count > 0 && !top_is_fresh(self); i++) {
        smx_element pair = smx_heap_pop(&self->heap).element;
        block[pair % 2][count[pair % 2]++] = pair / 2;
    }
    for (smx_element j = 0; j < 2; j++) {
        smx_lazy_refresh(&self->side[j], (smx_set){block[j], count[j]}, 0);
        for (size_t i = 0; i < count[j]; i++)
            enqueue(self, block[j][i], j);
    }
}

static void solve(smx_run *run) {
    size_t n = smx_run_size(run), most = 2 * smx_run_rank(run), taken = 0;
    size_t largest_block = smx_objective_block(smx_run_objective(run)), block = 1;
    twins self = {.heap.entries = smx_run_alloc(run, 2 * n, sizeof *self.heap.entries)};
    if (!smx_lazy_open_sides(self.side, 2, run))
        return;
    for (smx_element pair = 0; pair < 2 * n; pair++)
        enqueue(&self, pair / 2, pair % 2);
    while (taken < most && self.heap.count > 0 && smx_run_ok(run)) {
        if (!top_is_fresh(&self)) {
            refresh_top(&self, block);
            block = 2 * block < largest_block ? 2 * block : largest_block;
            continue;
        }
        smx_element pair = smx_heap_pop(&self.heap).element;
        smx_lazy_take(&self.side[pair % 2], pair / 2);
        self.side[1 - pair % 2].bound[pair / 2] = -INFINITY;
        smx_run_progress(run, (double)++taken / (double)most);
        block = 1;
    }
    smx_lazy_submit_best(self.side, 2);
    smx_run_report(run, "guarantee", 0.25);
}

const smx_algorithm smx_algorithm_twin_greedy = {
    .size = sizeof(smx_algorithm),
    .name = "twin-greedy",
    .solve = solve,
    .summary = "grows two disjoint sets by the largest gain in either, and keeps the better",
    .guarantee = "1/4",
    .cost = "O(n r) queries",
    .citation = "Han, Cao, Cui and Wu, NeurIPS 2020, arXiv:2010.11420",
};
