/* Feature rows, laid out for computing similarities. Every metric is a falling function of the
 * squared distance: cosine through rows scaled to unit length. Distances come from inner products,
 * which is fast, but cancels for two points that are far closer to each other than to the origin.
 * Those pairs are measured again, coordinate by coordinate. */
#pragma once

#include "objectives/shared/incidence.h"
#include "objectives/similarity/similarity.h"

/* A squared distance above this share of a squared length has lost at most 16 bits. */
#define SMX_CANCELLING 0x1p-14
#define SMX_MOST_FEATURE 1e130
#define SMX_FEATURE_RULE "features must be finite (at most 1e130)"
#define SMX_NO_COSINE "row %zu has length zero, so it has no cosine with any other"

typedef struct smx_points {
    size_t n, columns, stride;
    /* Writes the `stride` squared distances of SMX_TILE_ROWS points, from `first` on. */
    void (*measure)(const struct smx_points *points, size_t first, double *tile);

    const double *given;   /* dense: the caller's rows */
    double *rows, *panels; /* centred; each point is followed by its squared length */

    smx_sparse_matrix sparse; /* the caller's, but with `scaled` for its values */
    double *scaled, *lengths; /* squared */
    smx_incidence by_column;
    double *column_values; /* in the order of `by_column` */

    const smx_kernels *kernels;
    smx_metric metric;
    double gamma;
    bool whole;      /* all similarities are whole numbers */
    double diameter; /* the largest squared distance, for the Euclidean metric */
    int threads;
} smx_points;

/* On failure too, the points are to be released. */
smx_status smx_points_init(smx_points *points, size_t n, size_t columns, const double *rows,
                           const smx_similarity_settings *settings, smx_error *error);
smx_status smx_points_init_sparse(smx_points *points, const smx_sparse_matrix *rows,
                                  const smx_similarity_settings *settings, smx_error *error);
void smx_points_release(smx_points *points);

/* Visits each point with its `stride` squared distances, which the visitor may overwrite, on
 * several threads at once. With a matrix they are its rows. False if memory ran out. */
typedef void smx_distance_visitor(void *data, size_t point, double *distances);
bool smx_points_scan(const smx_points *points, double *matrix, smx_distance_visitor *visit,
                     void *data);

/* Turns squared distances into similarities. */
void smx_points_convert(const smx_points *points, double *distances, size_t count);

/* Fills a similarity that has no storage yet with each point's k nearest; false if memory ran out.
 */
bool smx_similarity_fill_nearest(smx_similarity *similarity, const smx_points *points, size_t k);
