/* The closed form of coverage. g_y - F(y) is again a coverage function, in which each item weighs
 * its own weight times the chance that R(y) leaves it uncovered. */
#include "base/memory.h"
#include "objectives/coverage/coverage.h"

#include <math.h>

typedef struct form {
    smx_coverage residual; /* first, so that a coverage cursor can take the form as its data */
    uint64_t *last_set;    /* that covered the item: a set counts once, however often it does */
    uint64_t sets;
    double value;
} form;

static void destroy(void *data) {
    form *self = data;
    free(self->residual.weights);
    free(self->last_set);
    free(self);
}

static smx_status create(void *data, int threads, void **made) {
    (void)threads;
    const smx_coverage *coverage = data;
    form *self = smx_duplicate(&(form){.residual = *coverage}, 1, sizeof *self);
    if (!self)
        return SMX_OUT_OF_MEMORY;
    self->residual.weights = smx_duplicate(coverage->weights, coverage->items, sizeof(double));
    self->last_set = smx_zeroed(coverage->items, sizeof *self->last_set);
    if (!self->residual.weights || !self->last_set) {
        destroy(self);
        return SMX_OUT_OF_MEMORY;
    }
    *made = self;
    return SMX_OK;
}

static smx_status add_sets(void *data, const smx_set *sets, size_t count, double probability) {
    form *self = data;
    smx_coverage *residual = &self->residual;
    for (const smx_set *set = sets; set < sets + count; set++) {
        double gain = 0;
        self->sets++;
        for (size_t i = 0; i < set->count; i++) {
            const size_t *starts = residual->starts + set->elements[i];
            for (size_t k = starts[0]; k < starts[1]; k++) {
                uint32_t item = residual->covered[k];
                if (self->last_set[item] == self->sets)
                    continue;
                self->last_set[item] = self->sets;
                gain += residual->weights[item];
                residual->weights[item] *= 1 - probability;
            }
        }
        self->value += probability * gain;
    }
    return SMX_OK;
}

static smx_status value(void *data, double *result) {
    *result = ((const form *)data)->value;
    return SMX_OK;
}

/* Π (1 - x_u) over an item's elements, in a form that can be divided again: zero factors are
 * counted, and the exponent is kept apart so that thousands of factors cannot underflow. */
typedef struct product {
    double mantissa;
    int exponent, zeros;
} product;

typedef struct point {
    const smx_coverage *coverage;
    double *x;
    product uncovered[];
} point;

static void point_destroy(void *data) {
    free(((point *)data)->x);
    free(data);
}

static smx_status point_set(void *data, smx_element element, double probability) {
    point *self = data;
    double before = 1 - self->x[element], after = 1 - probability;
    double factor = (after > 0 ? after : 1) / (before > 0 ? before : 1);
    int new_zeros = (after <= 0) - (before <= 0);
    const size_t *starts = self->coverage->starts + element;
    for (size_t k = starts[0]; k < starts[1]; k++) {
        product *item = &self->uncovered[self->coverage->covered[k]];
        int shift;
        item->mantissa = frexp(item->mantissa * factor, &shift);
        item->exponent += shift;
        item->zeros += new_zeros;
    }
    self->x[element] = probability;
    return SMX_OK;
}

static smx_status point_create(void *data, int threads, const double *x, void **made) {
    (void)threads;
    const smx_coverage *coverage = data;
    point *self = smx_zeroed(1, sizeof *self + coverage->items * sizeof(product));
    if (!self || !(self->x = smx_zeroed(coverage->n, sizeof *x))) {
        free(self);
        return SMX_OUT_OF_MEMORY;
    }
    self->coverage = coverage;
    for (size_t item = 0; item < coverage->items; item++)
        self->uncovered[item].mantissa = 1;
    for (smx_element u = 0; u < coverage->n; u++)
        if (x[u] > 0)
            point_set(self, u, x[u]);
    *made = self;
    return SMX_OK;
}

static smx_status point_slope(void *data, smx_element element, double *slope) {
    const point *self = data;
    double own = 1 - self->x[element], total = 0;
    const size_t *starts = self->coverage->starts + element;
    for (size_t k = starts[0]; k < starts[1]; k++) {
        uint32_t item = self->coverage->covered[k];
        product uncovered = self->uncovered[item];
        if (uncovered.zeros == (own <= 0))
            total += self->coverage->weights[item] * ldexp(uncovered.mantissa, uncovered.exponent);
    }
    *slope = own > 0 ? total / own : total;
    return SMX_OK;
}

const smx_closed_form_ops smx_coverage_closed_form = {.size = sizeof(smx_closed_form_ops),
                                                      .create = create,
                                                      .destroy = destroy,
                                                      .add_sets = add_sets,
                                                      .value = value,
                                                      .cursor = &smx_coverage_cursor,
                                                      .point_create = point_create,
                                                      .point_destroy = point_destroy,
                                                      .point_set = point_set,
                                                      .point_slope = point_slope};
