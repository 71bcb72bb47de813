/* Counts how often each item is covered. */
#include "objectives/coverage/coverage.h"
#include "objectives/shared/undo_log.h"

#include <math.h>
#include <string.h>

typedef struct cursor {
    const smx_coverage *coverage;
    uint32_t *times;
    double value;
    smx_undo_log undo_log;
} cursor;

static void destroy(void *state) {
    cursor *self = state;
    free(self->times);
    free(self->undo_log.elements);
    free(self);
}

static smx_status create(void *data, void **state) {
    cursor *self = smx_zeroed(1, sizeof *self);
    if (!self)
        return SMX_OUT_OF_MEMORY;
    self->coverage = data;
    self->times = smx_zeroed(self->coverage->items, sizeof *self->times);
    if (!self->times || !smx_undo_log_init(&self->undo_log, self->coverage->items)) {
        destroy(self);
        return SMX_OUT_OF_MEMORY;
    }
    *state = self;
    return SMX_OK;
}

static double gain_of(const cursor *self, smx_element outsider) {
    const smx_coverage *coverage = self->coverage;
    /* A table, since a branch on whether the item is covered is a coin toss. */
    static const double is_open[2] = {0, 1};
    double gain = 0;
    for (size_t k = coverage->starts[outsider]; k < coverage->starts[outsider + 1]; k++) {
        uint32_t item = coverage->covered[k];
        gain += coverage->weights[item] * is_open[self->times[item] == 0];
    }
    return gain;
}

static smx_status gains(void *state, const smx_element *outsiders, size_t count, double *result) {
    for (size_t i = 0; i < count; i++)
        result[i] = gain_of(state, outsiders[i]);
    return SMX_OK;
}

static smx_status add(void *state, smx_element outsider) {
    cursor *self = state;
    const size_t *starts = self->coverage->starts + outsider;
    self->value += gain_of(self, outsider);
    for (size_t k = starts[0]; k < starts[1]; k++)
        self->times[self->coverage->covered[k]]++;
    smx_undo_log_note(&self->undo_log, outsider, starts[1] - starts[0]);
    return SMX_OK;
}

static smx_status remove_member(void *state, smx_element member) {
    cursor *self = state;
    const size_t *starts = self->coverage->starts + member;
    for (size_t k = starts[0]; k < starts[1]; k++)
        self->times[self->coverage->covered[k]]--;
    self->value -= gain_of(self, member);
    return SMX_OK;
}

static smx_status clear(void *state) {
    cursor *self = state;
    const smx_coverage *coverage = self->coverage;
    if (smx_undo_log_is_whole(&self->undo_log)) {
        for (size_t i = 0; i < self->undo_log.count; i++) {
            const size_t *starts = coverage->starts + self->undo_log.elements[i];
            for (size_t k = starts[0]; k < starts[1]; k++)
                self->times[coverage->covered[k]] = 0;
        }
    } else {
        memset(self->times, 0, coverage->items * sizeof *self->times);
    }
    smx_undo_log_reset(&self->undo_log);
    self->value = 0;
    return SMX_OK;
}

static smx_status value(void *state, double *result) {
    *result = fmax(0, ((const cursor *)state)->value);
    return SMX_OK;
}

const smx_cursor_ops smx_coverage_cursor = {sizeof(smx_cursor_ops), create, destroy, add,
                                            remove_member,          clear,  gains,   value};
