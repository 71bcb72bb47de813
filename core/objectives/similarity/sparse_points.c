/* Sparse rows as points. They are not centred, which would fill them; a row meets the others
 * through the lists of its columns. */
#include "base/error.h"
#include "base/memory.h"
#include "base/threads.h"
#include "objectives/shared/sparse.h"
#include "objectives/similarity/points.h"

#include <math.h>
#include <string.h>

static double direct_distance(const smx_sparse_matrix *rows, size_t first, size_t second) {
    size_t a = rows->starts[first], b = rows->starts[second];
    size_t a_end = rows->starts[first + 1], b_end = rows->starts[second + 1];
    double sum = 0;
    while (a < a_end || b < b_end) {
        uint32_t in_a = a < a_end ? rows->indices[a] : UINT32_MAX;
        uint32_t in_b = b < b_end ? rows->indices[b] : UINT32_MAX;
        double difference = in_a <= in_b ? rows->values[a++] : 0;
        difference -= in_b <= in_a ? rows->values[b++] : 0;
        sum += difference * difference;
    }
    return sum;
}

static void measure_row(const smx_points *points, size_t i, double *distances) {
    const smx_sparse_matrix *rows = &points->sparse;
    const smx_incidence *by_column = &points->by_column;
    double length = points->lengths[i], doubtful = SMX_CANCELLING * length;
    memset(distances, 0, points->stride * sizeof *distances);
    for (size_t k = rows->starts[i]; k < rows->starts[i + 1]; k++) {
        const size_t *list = by_column->starts + rows->indices[k];
        for (size_t other = list[0]; other < list[1]; other++)
            distances[by_column->elements[other]] += rows->values[k] * points->column_values[other];
    }
    for (size_t j = 0; j < points->n; j++) {
        double distance = length + points->lengths[j] - 2 * distances[j];
        distances[j] = distance < doubtful ? direct_distance(rows, i, j) : distance;
    }
}

static void measure_sparse(const smx_points *points, size_t first, double *tile) {
    for (size_t row = 0; row < SMX_TILE_ROWS && first + row < points->n; row++)
        measure_row(points, first + row, tile + row * points->stride);
}

static double squared_length(const smx_points *points, size_t i) {
    double sum = 0;
    for (size_t k = points->sparse.starts[i]; k < points->sparse.starts[i + 1]; k++)
        sum += points->scaled[k] * points->scaled[k];
    return sum;
}

static smx_status scale_rows(smx_points *points, smx_error *error) {
    for (size_t i = 0; i < points->n; i++) {
        double length = points->metric == SMX_METRIC_COSINE ? sqrt(squared_length(points, i)) : 1;
        if (length == 0)
            return SMX_FAIL(error, SMX_BAD_INPUT, SMX_NO_COSINE, i);
        for (size_t k = points->sparse.starts[i]; k < points->sparse.starts[i + 1]; k++) {
            points->scaled[k] /= length;
            points->whole = points->whole && points->scaled[k] == floor(points->scaled[k]);
        }
        points->lengths[i] = squared_length(points, i);
    }
    return SMX_OK;
}

static double variance(const smx_points *points) {
    double n = fmax(1, (double)points->n), squares = 0;
    for (size_t column = 0; column < points->columns; column++) {
        const size_t *list = points->by_column.starts + column;
        double sum = 0;
        for (size_t k = list[0]; k < list[1]; k++)
            sum += points->column_values[k];
        double mean = sum / n;
        squares += (n - (double)(list[1] - list[0])) * mean * mean;
        for (size_t k = list[0]; k < list[1]; k++)
            squares += (points->column_values[k] - mean) * (points->column_values[k] - mean);
    }
    return squares / n;
}

/* Without negative entries, a squared distance is at most the two squared lengths. That rules
 * out most rows, once the longest has been measured. */
static bool find_diameter(smx_points *points) {
    double *distances = smx_zeroed(points->stride, sizeof *distances);
    if (!distances)
        return false;
    size_t longest = 0;
    bool negative = false;
    for (size_t i = 0; i < points->n; i++)
        longest = points->lengths[i] > points->lengths[longest] ? i : longest;
    for (size_t k = 0; k < points->sparse.starts[points->n]; k++)
        negative = negative || points->scaled[k] < 0;
    for (size_t turn = 0; turn < points->n; turn++) {
        size_t i = (longest + turn) % points->n;
        if ((points->lengths[i] + points->lengths[longest]) * (negative ? 2 : 1) <=
            points->diameter)
            continue;
        measure_row(points, i, distances);
        for (size_t j = 0; j < points->n; j++)
            points->diameter = distances[j] > points->diameter ? distances[j] : points->diameter;
    }
    free(distances);
    return true;
}

smx_status smx_points_init_sparse(smx_points *points, const smx_sparse_matrix *rows,
                                  const smx_similarity_settings *settings, smx_error *error) {
    *points = (smx_points){.measure = measure_sparse,
                           .metric = settings->metric,
                           .gamma = settings->gamma,
                           .whole = settings->metric == SMX_METRIC_EUCLIDEAN};
    smx_sparse_matrix *sparse = &points->sparse;
    if (smx_sparse_adopt(sparse, rows, -SMX_MOST_FEATURE, SMX_MOST_FEATURE, SMX_FEATURE_RULE,
                         error) != SMX_OK)
        return SMX_BAD_INPUT;
    size_t n = points->n = sparse->rows, entries = sparse->starts[n];
    points->columns = sparse->columns;
    points->stride = smx_padded(n);
    points->threads =
        smx_threads_for(smx_threads_or_default(settings->threads), (double)n * (double)n);
    sparse->values = points->scaled = smx_duplicate(sparse->values, entries, sizeof(double));
    points->lengths = smx_zeroed(n, sizeof(double));
    points->column_values = smx_zeroed(entries, sizeof(double));
    if (!points->scaled || !points->lengths || !points->column_values ||
        !smx_incidence_build(&points->by_column, n, sparse->starts, sparse->indices,
                             sparse->columns))
        return SMX_FAIL_MEMORY(error);
    if (scale_rows(points, error) != SMX_OK)
        return SMX_BAD_INPUT;
    for (size_t k = 0; k < entries; k++)
        points->column_values[k] = points->scaled[points->by_column.entries[k]];
    if (points->gamma == 0)
        points->gamma = 1 / fmax(2 * variance(points), 1e-300);
    if (points->metric == SMX_METRIC_EUCLIDEAN && !find_diameter(points))
        return SMX_FAIL_MEMORY(error);
    return SMX_OK;
}
