/* Random sets and random points. */
#include <math.h>

#include "datasets/generators/generators.h"

/* The side of the cube that holds the centres. */
static const double CENTRE_RANGE = 10;

bool generate_random_coverage(recipe *self) {
    data *out = self->out;
    size_t items = out->sets.range = setting_size(self->settings, "items", out->n);
    size_t size = MIN(setting_size(self->settings, "size", 0), items);
    if (!recipe_expect_members(self, (double)size * (double)out->n))
        return false;
    g_autofree uint32_t *pool = draw_order(&self->state, items, self->error);
    for (size_t i = 0; pool && i < out->n; i++)
        if (!draw_sample(&self->state, pool, items, size, &out->sets, self->error) ||
            !ragged_end_set(&out->sets, self->error))
            return false;
    return pool != NULL;
}

/* Box and Muller's transform. */
static double draw_normal(uint64_t *state) {
    double radius = sqrt(-2 * log1p(-smx_random_unit(state)));
    return radius * cos(2 * G_PI * smx_random_unit(state));
}

bool generate_gaussian_clusters(recipe *self) {
    data *out = self->out;
    size_t width = setting_size(self->settings, "dimensions", 0);
    size_t clusters = MIN(setting_size(self->settings, "clusters", 0), out->n);
    double spread = setting_real(self->settings, "spread", 0), least = 0;
    if (!matrix_make_dense(&out->matrix, out->n, width, self->error))
        return false;
    g_autofree double *centres = memory_allocate(clusters * width, sizeof *centres, self->error);
    if (!centres)
        return false;
    for (size_t i = 0; i < clusters * width; i++)
        centres[i] = CENTRE_RANGE * smx_random_unit(&self->state);
    for (size_t row = 0; row < out->n; row++) {
        for (size_t j = 0; j < width; j++) {
            double value = centres[row % clusters * width + j] + spread * draw_normal(&self->state);
            out->matrix.at[row * width + j] = value;
            least = fmin(least, value);
        }
        if (!data_add_label(out, row % clusters, self->error))
            return false;
    }
    /* Distances stay as they are, and the `features` objective needs no negative value. */
    for (size_t i = 0; i < out->matrix.count; i++)
        out->matrix.at[i] -= least;
    return true;
}
