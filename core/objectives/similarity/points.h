/* Feature rows, laid out for computing similarities. Every metric is a falling function of the
 * squared distance: cosine through rows scaled to unit length. Distances come from inner products
 * of centred rows, so their error is about 1e-16 of the diameter, and none for whole numbers. */
#pragma once

#include "objectives/similarity/similarity.h"

typedef struct smx_points {
    size_t n, columns, stride;
    double *rows, *panels; /* each point is followed by its squared length */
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
