#include "algorithms/greedy/threshold_scan.h"

#include "algorithms/shared/lazy_gains.h"
#include "objectives/shared/objective.h"

#include <math.h>

static const smx_option epsilon_option = {
    .size = sizeof epsilon_option,
    .name = "epsilon",
    .help = "the relative step between thresholds",
    .type = SMX_OPTION_NUMBER,
    .fallback = "1/10",
    .low = 1e-6,
    .high = 1,
};
const smx_option *const smx_threshold_options[] = {&epsilon_option, NULL};

typedef struct scan {
    smx_lazy_gains side[SMX_MAX_SIDES];
    size_t sides, n, rank;
    size_t block; /* the candidates asked about at once */
} scan;

static bool has_room(const scan *self, size_t side) {
    return smx_selection_set(&self->side[side].selection).count < self->rank;
}

static double largest_bound(const scan *self, smx_element u) {
    double largest = self->side[0].bound[u];
    for (size_t j = 1; j < self->sides; j++)
        if (self->side[j].bound[u] > largest)
            largest = self->side[j].bound[u];
    return largest;
}

/* No element can join a side at a threshold above this. */
static double highest_useful_threshold(const scan *self) {
    double highest = 0;
    for (size_t j = 0; j < self->sides; j++) {
        if (!has_room(self, j))
            continue;
        for (size_t u = 0; u < self->n; u++)
            if (self->side[j].bound[u] > highest)
                highest = self->side[j].bound[u];
    }
    return highest;
}

static void refresh(scan *self, smx_set candidates, double threshold) {
    for (size_t j = 0; j < self->sides; j++)
        smx_lazy_refresh(&self->side[j], candidates, threshold);
}

static void offer(scan *self, smx_element u, double threshold) {
    if (largest_bound(self, u) < threshold)
        return;
    /* An estimate, if the sets have grown since the block was asked about, and then the gain. */
    refresh(self, (smx_set){&u, 1}, threshold);
    refresh(self, (smx_set){&u, 1}, threshold);
    double gain = largest_bound(self, u);
    if (gain < threshold)
        return;
    size_t chosen = 0;
    while (self->side[chosen].bound[u] < gain)
        chosen++;
    smx_lazy_take(&self->side[chosen], u);
    for (size_t j = 0; j < self->sides; j++)
        self->side[j].bound[u] = -INFINITY;
}

static void pass(scan *self, double threshold) {
    for (smx_element u = 0; u < self->n;) {
        smx_element block[SMX_LARGEST_BLOCK];
        size_t count = 0;
        for (; u < self->n && count < self->block; u++)
            if (largest_bound(self, u) >= threshold)
                block[count++] = u;
        refresh(self, (smx_set){block, count}, threshold);
        for (size_t i = 0; i < count; i++)
            offer(self, block[i], threshold);
    }
}

static void descend(smx_run *run, scan *self, double ratio, double epsilon) {
    double first = highest_useful_threshold(self);
    if (first <= 0)
        return;
    double levels = ceil(log(epsilon / (double)self->rank) / log(ratio)), level = 0;
    while (level <= levels && smx_run_progress(run, level / levels)) {
        pass(self, first * pow(ratio, level));
        double highest = highest_useful_threshold(self);
        if (highest <= 0)
            return;
        level = fmax(level + 1, floor(log(highest / first) / log(ratio)));
    }
}

void smx_threshold_scan(smx_run *run, size_t sides, double ratio, double epsilon) {
    scan self = {.sides = sides,
                 .n = smx_run_size(run),
                 .rank = smx_run_rank(run),
                 .block = smx_objective_block(smx_run_objective(run))};
    if (!smx_lazy_open_sides(self.side, sides, run))
        return;
    descend(run, &self, ratio, epsilon);
    smx_lazy_submit_best(self.side, sides);
    smx_run_report(run, "epsilon", epsilon);
}
