/* The closed form of a quadratic. With q(B) the chance that R(y) misses B, it keeps
 *
 *   miss[u] = q(u),   joint_uv = c_uv q(uv) / (q(u) q(v)),   slope[u] = E[gain of u | u ∉ R(y)].
 *
 * A new coin changes joint_uv only if its set holds both ends, so adding a set reads the rows of
 * its own elements and no others. */
#include "base/memory.h"
#include "objectives/quadratic/quadratic.h"

#include <string.h>

typedef struct form {
    const smx_quadratic *quadratic;
    double *miss, *slope, *joint;
    bool *in_set;
    double value;
} form;

static void destroy(void *data) {
    form *self = data;
    free(self->miss);
    free(self->slope);
    free(self->joint);
    free(self->in_set);
    free(self);
}

static smx_status create(void *data, int threads, void **made) {
    (void)threads;
    const smx_quadratic *quadratic = data;
    size_t n = quadratic->graph.n, entries = quadratic->graph.starts[n];
    form *self = smx_zeroed(1, sizeof *self);
    if (!self)
        return SMX_OUT_OF_MEMORY;
    *self = (form){.quadratic = quadratic,
                   .miss = smx_aligned(n, sizeof(double)),
                   .slope = smx_aligned(n, sizeof(double)),
                   .joint = smx_aligned(entries, sizeof(double)),
                   .in_set = smx_zeroed(n, sizeof(bool))};
    if (!self->miss || !self->slope || !self->joint || !self->in_set) {
        destroy(self);
        return SMX_OUT_OF_MEMORY;
    }
    for (size_t u = 0; u < n; u++)
        self->miss[u] = 1;
    memcpy(self->slope, quadratic->linear, n * sizeof(double));
    memcpy(self->joint, quadratic->graph.weights, entries * sizeof(double));
    *made = self;
    return SMX_OK;
}

/* Updates the row of a member of the set, and returns its share of g_y(set) - F(y). */
static double update_row(form *self, smx_element u, double probability) {
    smx_graph_row row = smx_graph_row_of(&self->quadratic->graph, u);
    double *restrict joint = self->joint + row.start, *restrict slope = self->slope;
    double hit = probability * self->miss[u], inside = 0;
    /* Once u is all but certain its pairs weigh nothing, and growing them would overflow. */
    double growth = self->miss[u] * (1 - probability) > 1e-18 ? 1 / (1 - probability) : 1;
    for (size_t k = 0; k < row.count; k++) {
        smx_element v = row.neighbours[k];
        if (self->in_set[v]) {
            inside += joint[k] * self->miss[v];
            joint[k] *= growth;
        } else {
            slope[v] -= hit * joint[k];
        }
    }
    return self->miss[u] * (slope[u] - inside / 2);
}

static smx_status add_sets(void *data, const smx_set *sets, size_t count, double probability) {
    form *self = data;
    for (const smx_set *set = sets; set < sets + count; set++) {
        for (size_t i = 0; i < set->count; i++)
            self->in_set[set->elements[i]] = true;
        double gain = 0;
        for (size_t i = 0; i < set->count; i++)
            gain += update_row(self, set->elements[i], probability);
        self->value += probability * gain;
        for (size_t i = 0; i < set->count; i++) {
            self->in_set[set->elements[i]] = false;
            self->miss[set->elements[i]] *= 1 - probability;
        }
    }
    return SMX_OK;
}

static smx_status value(void *data, double *result) {
    *result = ((const form *)data)->value;
    return SMX_OK;
}

static smx_status cursor_create(void *data, void **state) {
    const form *self = data;
    smx_quadratic_view view = {self->quadratic, self->slope, self->joint, self->miss};
    return smx_quadratic_cursor_create(view, state);
}

static const smx_cursor_ops cursor = {.size = sizeof(smx_cursor_ops),
                                      .create = cursor_create,
                                      .destroy = smx_quadratic_cursor_destroy,
                                      .add = smx_quadratic_cursor_add,
                                      .clear = smx_quadratic_cursor_clear,
                                      .gains = smx_quadratic_cursor_gains};

typedef struct point {
    const smx_quadratic *quadratic;
    double x[];
} point;

static smx_status point_create(void *data, int threads, const double *x, void **made) {
    (void)threads;
    const smx_quadratic *quadratic = data;
    size_t bytes = quadratic->graph.n * sizeof *x;
    point *self = smx_aligned(1, sizeof *self + bytes);
    if (!self)
        return SMX_OUT_OF_MEMORY;
    self->quadratic = quadratic;
    memcpy(self->x, x, bytes);
    *made = self;
    return SMX_OK;
}

static smx_status point_set(void *data, smx_element element, double probability) {
    ((point *)data)->x[element] = probability;
    return SMX_OK;
}

static smx_status point_slope(void *data, smx_element element, double *slope) {
    const point *self = data;
    smx_graph_row row = smx_graph_row_of(&self->quadratic->graph, element);
    const double *penalties = self->quadratic->graph.weights + row.start;
    double penalty = 0;
    for (size_t k = 0; k < row.count; k++)
        penalty += penalties[k] * self->x[row.neighbours[k]];
    *slope = self->quadratic->linear[element] - penalty;
    return SMX_OK;
}

const smx_closed_form_ops smx_quadratic_closed_form = {.size = sizeof(smx_closed_form_ops),
                                                       .create = create,
                                                       .destroy = destroy,
                                                       .add_sets = add_sets,
                                                       .value = value,
                                                       .cursor = &cursor,
                                                       .point_create = point_create,
                                                       .point_destroy = free,
                                                       .point_set = point_set,
                                                       .point_slope = point_slope};
