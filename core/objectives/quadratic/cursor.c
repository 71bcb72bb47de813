/* Adding an element charges its neighbours, so that a gain is one subtraction. */
#include "objectives/quadratic/quadratic.h"
#include "objectives/shared/undo_log.h"

#include <math.h>
#include <string.h>

typedef struct cursor {
    smx_quadratic_view view;
    double *penalty; /* Σ_{v∈T} joint_uv miss[v] */
    double value;    /* meaningful under f alone */
    smx_undo_log undo_log;
} cursor;

void smx_quadratic_cursor_destroy(void *state) {
    cursor *self = state;
    free(self->penalty);
    free(self->undo_log.elements);
    free(self);
}

smx_status smx_quadratic_cursor_create(smx_quadratic_view view, void **state) {
    size_t n = view.quadratic->graph.n;
    cursor *self = smx_zeroed(1, sizeof *self);
    if (!self)
        return SMX_OUT_OF_MEMORY;
    self->view = view;
    self->penalty = smx_aligned(n, sizeof *self->penalty);
    if (!self->penalty || !smx_undo_log_init(&self->undo_log, n)) {
        smx_quadratic_cursor_destroy(self);
        return SMX_OUT_OF_MEMORY;
    }
    memset(self->penalty, 0, n * sizeof *self->penalty);
    *state = self;
    return SMX_OK;
}

static size_t charge_neighbours(cursor *self, smx_element element, double factor) {
    smx_graph_row row = smx_graph_row_of(&self->view.quadratic->graph, element);
    const double *restrict joint = self->view.joint + row.start;
    double *restrict penalty = self->penalty;
    if (self->view.quadratic->graph.complete)
        for (size_t k = 0; k < row.count; k++)
            penalty[k] += factor * joint[k];
    else
        for (size_t k = 0; k < row.count; k++)
            penalty[row.neighbours[k]] += factor * joint[k];
    return row.count;
}

smx_status smx_quadratic_cursor_add(void *state, smx_element outsider) {
    cursor *self = state;
    self->value += self->view.slope[outsider] - self->penalty[outsider];
    double miss = self->view.miss ? self->view.miss[outsider] : 1;
    smx_undo_log_note(&self->undo_log, outsider, charge_neighbours(self, outsider, miss));
    return SMX_OK;
}

smx_status smx_quadratic_cursor_clear(void *state) {
    cursor *self = state;
    const smx_graph *graph = &self->view.quadratic->graph;
    if (smx_undo_log_is_whole(&self->undo_log)) {
        for (size_t i = 0; i < self->undo_log.count; i++) {
            smx_graph_row row = smx_graph_row_of(graph, self->undo_log.elements[i]);
            for (size_t k = 0; k < row.count; k++)
                self->penalty[row.neighbours[k]] = 0;
        }
    } else {
        memset(self->penalty, 0, graph->n * sizeof *self->penalty);
    }
    smx_undo_log_reset(&self->undo_log);
    self->value = 0;
    return SMX_OK;
}

smx_status smx_quadratic_cursor_gains(void *state, const smx_element *outsiders, size_t count,
                                      double *gains) {
    const cursor *self = state;
    const double *miss = self->view.miss;
    for (size_t i = 0; i < count; i++) {
        smx_element u = outsiders[i];
        gains[i] = (miss ? miss[u] : 1) * (self->view.slope[u] - self->penalty[u]);
    }
    return SMX_OK;
}

static smx_status create(void *data, void **state) {
    const smx_quadratic *quadratic = data;
    smx_quadratic_view view = {quadratic, quadratic->linear, quadratic->graph.weights, NULL};
    return smx_quadratic_cursor_create(view, state);
}

static smx_status remove_member(void *state, smx_element member) {
    cursor *self = state;
    self->value -= self->view.slope[member] - self->penalty[member];
    charge_neighbours(self, member, -1);
    return SMX_OK;
}

static smx_status value(void *state, double *result) {
    const cursor *self = state;
    *result = fmax(self->value, self->view.quadratic->floor);
    return SMX_OK;
}

const smx_cursor_ops smx_quadratic_cursor = {.size = sizeof(smx_cursor_ops),
                                             .create = create,
                                             .destroy = smx_quadratic_cursor_destroy,
                                             .add = smx_quadratic_cursor_add,
                                             .remove = remove_member,
                                             .clear = smx_quadratic_cursor_clear,
                                             .gains = smx_quadratic_cursor_gains,
                                             .value = value};
