/* The cursor of dense facility location: each client's best similarity so far. */
#include "base/memory.h"
#include "objectives/facility/facility.h"

#include <string.h>

typedef struct cursor {
    const smx_similarity *similarity;
    double *best;         /* only beside wide similarities */
    int16_t *narrow_best; /* in the similarity's units, rounded down */
    void *zeros;
    smx_element *members;
    size_t count;
} cursor;

static void destroy(void *state) {
    cursor *self = state;
    free(self->best);
    free(self->narrow_best);
    free(self->zeros);
    free(self->members);
    free(self);
}

static smx_status clear(void *state) {
    cursor *self = state;
    memset(self->best, 0, self->similarity->stride * sizeof *self->best);
    memset(self->narrow_best, 0, self->similarity->stride * sizeof *self->narrow_best);
    self->count = 0;
    return SMX_OK;
}

static smx_status create(void *data, void **state) {
    const smx_similarity *similarity = data;
    cursor *self = smx_zeroed(1, sizeof *self);
    if (!self)
        return SMX_OUT_OF_MEMORY;
    *self = (cursor){.similarity = similarity,
                     .best = smx_aligned(similarity->stride, sizeof(double)),
                     .narrow_best = smx_aligned(similarity->stride, sizeof(int16_t)),
                     .zeros = smx_aligned(similarity->stride, sizeof(double)),
                     .members = smx_zeroed(similarity->n, sizeof(smx_element))};
    if (!self->best || !self->narrow_best || !self->zeros || !self->members) {
        destroy(self);
        return SMX_OUT_OF_MEMORY;
    }
    memset(self->zeros, 0, similarity->stride * sizeof(double));
    *state = self;
    return clear(self);
}

static smx_status add(void *state, smx_element outsider) {
    cursor *self = state;
    const smx_similarity *similarity = self->similarity;
    smx_column column = smx_similarity_column(similarity, outsider);
    if (column.wide)
        similarity->kernels->raise(self->best, column.wide, similarity->stride);
    /* Beside wide values, narrow ones are one unit above the value rounded down. */
    similarity->kernels->narrow_raise(self->narrow_best, column.narrow, column.wide ? 1 : 0,
                                      similarity->stride);
    self->members[self->count++] = outsider;
    return SMX_OK;
}

static void serve_anew(cursor *self, size_t client) {
    const smx_similarity *similarity = self->similarity;
    double best = 0;
    for (size_t i = 0; i < self->count; i++) {
        double offer = smx_similarity_at(similarity, client, self->members[i]);
        best = offer > best ? offer : best;
    }
    self->best[client] = best;
    self->narrow_best[client] = (int16_t)(best / similarity->unit);
}

static smx_status remove_member(void *state, smx_element member) {
    cursor *self = state;
    size_t position = self->count - 1;
    while (self->members[position] != member)
        position--;
    self->members[position] = self->members[--self->count];
    smx_column column = smx_similarity_column(self->similarity, member);
    for (size_t i = 0; i < column.count; i++) {
        double held = column.wide ? self->best[i] : self->narrow_best[i];
        if (smx_column_value(column, i) == held && held > 0)
            serve_anew(self, i);
    }
    return SMX_OK;
}

smx_status smx_facility_estimates(void *state, const smx_element *outsiders, size_t count,
                                  double *gains) {
    const cursor *self = state;
    const smx_similarity *similarity = self->similarity;
    size_t stride = similarity->stride;
    for (size_t i = 0; i < count; i++) {
        const int16_t *column = similarity->narrow + outsiders[i] * stride;
        uint64_t units = similarity->kernels->narrow_excess(column, self->narrow_best, stride);
        gains[i] = (double)units * similarity->unit;
    }
    return SMX_OK;
}

static smx_status gains(void *state, const smx_element *outsiders, size_t count, double *result) {
    const cursor *self = state;
    const smx_similarity *similarity = self->similarity;
    if (!similarity->wide)
        return smx_facility_estimates(state, outsiders, count, result);
    size_t stride = similarity->stride;
    for (size_t i = 0; i < count; i++)
        result[i] = similarity->kernels->excess(similarity->wide + outsiders[i] * stride,
                                                self->best, stride);
    return SMX_OK;
}

static smx_status value(void *state, double *result) {
    const cursor *self = state;
    const smx_kernels *kernels = self->similarity->kernels;
    size_t stride = self->similarity->stride;
    *result = self->similarity->wide
                  ? kernels->excess(self->best, self->zeros, stride)
                  : (double)kernels->narrow_excess(self->narrow_best, self->zeros, stride);
    return SMX_OK;
}

const smx_cursor_ops smx_facility_dense_cursor = {sizeof(smx_cursor_ops), create, destroy, add,
                                                  remove_member,          clear,  gains,   value};
