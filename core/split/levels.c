#include "split/levels.h"

#include "base/sets.h"

#include <string.h>

smx_levels *smx_levels_open(smx_run *run, double epsilon, size_t rank) {
    smx_levels *self = smx_run_alloc(run, 1, sizeof *self);
    if (!self)
        return NULL;
    size_t n = smx_run_size(run);
    size_t count = (size_t)ceil(2 / epsilon * log(2 * fmax(1, (double)rank) / epsilon));
    *self = (smx_levels){.n = n, .count = count, .per_bit = -1 / log2(1 - epsilon / 2)};
    self->decay = smx_run_alloc(run, count + 1, sizeof *self->decay);
    self->heads = smx_run_alloc(run, count + 2, sizeof *self->heads);
    self->next = smx_run_alloc(run, n, sizeof *self->next);
    self->drained = smx_run_alloc(run, n, sizeof *self->drained);
    self->sort_scratch = smx_run_alloc(run, smx_sort_words(n), sizeof *self->sort_scratch);
    if (smx_run_failed(run))
        return NULL;
    self->decay[0] = 1;
    for (size_t level = 1; level <= count; level++)
        self->decay[level] = self->decay[level - 1] * (1 - epsilon / 2);
    return self;
}

/* log2 plus a constant, to within 0.001: the exponent, and a cubic in the mantissa. */
static double rough_log2(double positive) {
    int64_t bits;
    memcpy(&bits, &positive, sizeof bits);
    double m = (double)(bits & 0xfffffffffffff) * 0x1p-52;
    return (double)bits * 0x1p-52 + m * (1 - m) * (0.4229 - 0.1593 * m);
}

void smx_levels_start(smx_levels *self, double top) {
    SMX_ASSERT(top > 0);
    self->top = top;
    self->top_bits = rough_log2(top);
    memset(self->heads, 0, (self->count + 2) * sizeof *self->heads);
}

size_t smx_levels_find(const smx_levels *self, double bound) {
    if (!(bound > 0) || bound < smx_levels_threshold(self, self->count))
        return self->count + 1;
    double guess = 1 + (self->top_bits - rough_log2(bound)) * self->per_bit;
    size_t level = guess < 1                     ? 1
                   : guess > (double)self->count ? self->count
                                                 : (size_t)(int64_t)guess;
    while (bound < smx_levels_threshold(self, level))
        level++;
    while (level > 1 && bound >= smx_levels_threshold(self, level - 1))
        level--;
    SMX_ASSERT(level >= 1 && level <= self->count);
    return level;
}

void smx_levels_file(smx_levels *self, smx_element element, double bound) {
    uint32_t *head = &self->heads[smx_levels_find(self, bound)];
    self->next[element] = *head;
    *head = element + 1;
}

smx_set smx_levels_drain(smx_levels *self, size_t level) {
    size_t count = 0;
    for (uint32_t link = self->heads[level]; link; link = self->next[link - 1])
        self->drained[count++] = link - 1;
    self->heads[level] = 0;
    if (count > 1)
        smx_sort_elements(self->drained, count, self->n, self->sort_scratch);
    return (smx_set){self->drained, count};
}
