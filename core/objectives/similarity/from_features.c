/* Similarities from feature rows. */
#include "base/error.h"
#include "base/memory.h"
#include "base/sets.h"
#include "objectives/similarity/points.h"

#include <math.h>

typedef struct filling {
    smx_similarity *similarity;
    const smx_points *points;
} filling;

static void store_column(void *data, size_t point, double *distances) {
    const filling *self = data;
    smx_points_convert(self->points, distances, self->points->n);
    smx_similarity_store(self->similarity, point, distances);
}

static bool fill_dense(smx_similarity *similarity, const smx_points *points) {
    double largest = points->metric == SMX_METRIC_EUCLIDEAN ? points->diameter : 1;
    similarity->symmetric = true;
    similarity->semidefinite = points->metric != SMX_METRIC_EUCLIDEAN;
    return smx_similarity_make_dense(similarity, largest, points->whole) &&
           smx_points_scan(points, similarity->wide, store_column, &(filling){similarity, points});
}

static smx_similarity *build(const smx_points *points, size_t neighbours) {
    smx_similarity *similarity = smx_similarity_new(points->n, points->n);
    if (!similarity)
        return NULL;
    if (neighbours ? smx_similarity_fill_nearest(similarity, points, neighbours)
                   : fill_dense(similarity, points))
        return similarity;
    smx_similarity_free(similarity);
    return NULL;
}

static smx_status choose(smx_similarity_settings *chosen, const smx_similarity_settings *settings,
                         smx_error *error) {
    *chosen = smx_similarity_defaults();
    if (settings)
        smx_adopt(chosen, sizeof *chosen, settings);
    if ((unsigned)chosen->metric > SMX_METRIC_RBF)
        return SMX_FAIL(error, SMX_BAD_INPUT, "there is no metric %d", (int)chosen->metric);
    if (!(chosen->gamma >= 0 && isfinite(chosen->gamma)))
        return SMX_FAIL(error, SMX_BAD_INPUT, "gamma must be non-negative and finite, not %g",
                        chosen->gamma);
    return SMX_OK;
}

/* `status` is that of setting up the points, which this releases. */
static smx_status finish(smx_status status, smx_points *points, size_t neighbours,
                         smx_similarity **similarity, smx_error *error) {
    if (status == SMX_OK)
        *similarity = build(points, neighbours < points->n ? neighbours : points->n);
    smx_points_release(points);
    return status == SMX_OK && !*similarity ? SMX_FAIL_MEMORY(error) : status;
}

smx_status smx_similarity_from_features(size_t n, size_t columns, const double *rows,
                                        const smx_similarity_settings *settings,
                                        smx_similarity **similarity, smx_error *error) {
    *similarity = NULL;
    smx_similarity_settings chosen;
    if (smx_check_size(n, error) != SMX_OK || choose(&chosen, settings, error) != SMX_OK)
        return SMX_BAD_INPUT;
    smx_points points;
    smx_status status = smx_points_init(&points, n, columns, rows, &chosen, error);
    return finish(status, &points, chosen.neighbours, similarity, error);
}

smx_status smx_similarity_from_sparse_features(const smx_sparse_matrix *rows,
                                               const smx_similarity_settings *settings,
                                               smx_similarity **similarity, smx_error *error) {
    *similarity = NULL;
    smx_similarity_settings chosen;
    if (choose(&chosen, settings, error) != SMX_OK)
        return SMX_BAD_INPUT;
    smx_points points;
    smx_status status = smx_points_init_sparse(&points, rows, &chosen, error);
    return finish(status, &points, chosen.neighbours, similarity, error);
}
