#include "objectives/similarity/points.h"

#include "base/error.h"
#include "base/heap.h"
#include "base/memory.h"
#include "base/threads.h"

#include <math.h>
#include <string.h>

void smx_points_release(smx_points *points) {
    free(points->rows);
    free(points->panels);
    free(points->scaled);
    free(points->lengths);
    free(points->column_values);
    smx_incidence_release(&points->by_column);
}

static double *row_of(const smx_points *points, size_t point) {
    return points->rows + point * (points->columns + 1);
}

static double squared_length(const double *row, size_t columns) {
    double sum = 0;
    for (size_t k = 0; k < columns; k++)
        sum += row[k] * row[k];
    return sum;
}

static smx_status copy_row(smx_points *points, size_t point, const double *given,
                           smx_error *error) {
    double *row = row_of(points, point);
    for (size_t k = 0; k < points->columns; k++) {
        if (!(fabs(given[k]) <= SMX_MOST_FEATURE))
            return SMX_FAIL(error, SMX_BAD_INPUT,
                            "row %zu, column %zu is %g, but " SMX_FEATURE_RULE, point, k, given[k]);
        row[k] = given[k];
        points->whole = points->whole && given[k] == floor(given[k]);
    }
    if (points->metric != SMX_METRIC_COSINE)
        return SMX_OK;
    double length = sqrt(squared_length(row, points->columns));
    if (length == 0)
        return SMX_FAIL(error, SMX_BAD_INPUT, SMX_NO_COSINE, point);
    for (size_t k = 0; k < points->columns; k++)
        row[k] /= length;
    return SMX_OK;
}

/* Returns the mean squared length afterwards. Whole numbers stay whole. */
static double centre(smx_points *points) {
    double count = fmax(1, (double)points->n), squares = 0;
    for (size_t k = 0; k < points->columns; k++) {
        double sum = 0;
        for (size_t i = 0; i < points->n; i++)
            sum += row_of(points, i)[k];
        double shift = points->whole ? round(sum / count) : sum / count;
        for (size_t i = 0; i < points->n; i++)
            row_of(points, i)[k] -= shift;
    }
    for (size_t i = 0; i < points->n; i++)
        squares += row_of(points, i)[points->columns] =
            squared_length(row_of(points, i), points->columns);
    return squares / count;
}

/* `order` lists the points by position, or is NULL. Positions past the end repeat the last. */
static const double *row_at(const smx_points *points, const smx_heap_entry *order,
                            size_t position) {
    position = position < points->n ? position : points->n - 1;
    return row_of(points, order ? order[position].element : position);
}

static void fill_panels(smx_points *points, const smx_heap_entry *order) {
    for (size_t i = 0; i < points->stride; i++)
        for (size_t k = 0; k <= points->columns; k++)
            points->panels[smx_panel_index(i, k, points->columns)] = row_at(points, order, i)[k];
}

static void measure_tile(const smx_points *points, const smx_heap_entry *order, size_t first,
                         size_t length, double *tile) {
    const double *from[SMX_TILE_ROWS];
    for (size_t row = 0; row < SMX_TILE_ROWS; row++)
        from[row] = row_at(points, order, first + row);
    points->kernels->distances(from, points->panels, points->columns, length, tile, points->stride);
}

/* Centring has rounded, so this goes back to the caller's rows; scaling had rounded as much. */
static double direct_distance(const smx_points *points, size_t first, size_t second) {
    bool scaled = points->metric == SMX_METRIC_COSINE;
    const double *a = scaled ? row_of(points, first) : points->given + first * points->columns;
    const double *b = scaled ? row_of(points, second) : points->given + second * points->columns;
    double sum = 0;
    for (size_t k = 0; k < points->columns; k++)
        sum += (a[k] - b[k]) * (a[k] - b[k]);
    return sum;
}

/* Points that are close have about the same length, so the one at hand stands for both. */
static void measure_dense(const smx_points *points, size_t first, double *tile) {
    measure_tile(points, NULL, first, points->stride, tile);
    for (size_t i = first; i < first + SMX_TILE_ROWS && i < points->n;
         i++, tile += points->stride) {
        double length = row_of(points, i)[points->columns], doubtful = SMX_CANCELLING * length;
        if (points->whole && length < 0x1p48)
            continue; /* every sum was exact */
        for (size_t j = 0; j < points->n; j++)
            if (tile[j] < doubtful)
                tile[j] = direct_distance(points, i, j);
    }
}

static int farthest_first(const void *left, const void *right) {
    const smx_heap_entry *a = left, *b = right;
    return smx_heap_before(*b, *a) - smx_heap_before(*a, *b);
}

/* Two points are no farther apart than their lengths added up, which rules out most pairs. */
static bool find_diameter(smx_points *points) {
    smx_heap_entry *order = smx_zeroed(points->n, sizeof *order);
    double *tile = smx_aligned(SMX_TILE_ROWS * points->stride, sizeof *tile);
    size_t n = order && tile ? points->n : 0;
    for (smx_element i = 0; i < n; i++)
        order[i] = (smx_heap_entry){sqrt(row_of(points, i)[points->columns]), i, 0};
    if (n) {
        qsort(order, n, sizeof *order, farthest_first);
        fill_panels(points, order);
    }
    double largest = 0;
    for (size_t first = 0; first < n; first += SMX_TILE_ROWS) {
        double needed = sqrt(largest) * (1 - 1e-9) - order[first].bound;
        size_t length = 0;
        while (length <= first && order[length].bound >= needed)
            length += SMX_PAD;
        measure_tile(points, order, first, length, tile);
        for (size_t row = 1; row < SMX_TILE_ROWS; row++)
            points->kernels->raise(tile, tile + row * points->stride, length);
        for (size_t i = 0; i < length; i++)
            largest = tile[i] > largest ? tile[i] : largest;
    }
    points->diameter = largest;
    free(order);
    free(tile);
    return n == points->n;
}

smx_status smx_points_init(smx_points *points, size_t n, size_t columns, const double *rows,
                           const smx_similarity_settings *settings, smx_error *error) {
    double work = (double)n * (double)n * (double)(columns + 8) / 16;
    *points =
        (smx_points){.n = n,
                     .columns = columns,
                     .stride = smx_padded(n),
                     .measure = measure_dense,
                     .given = rows,
                     .rows = smx_zeroed(n * (columns + 1), sizeof *rows),
                     .panels = smx_aligned(smx_padded(n) * (columns + 1), sizeof *rows),
                     .kernels = smx_kernels_choose(),
                     .metric = settings->metric,
                     .gamma = settings->gamma,
                     .whole = settings->metric == SMX_METRIC_EUCLIDEAN,
                     .threads = smx_threads_for(smx_threads_or_default(settings->threads), work)};
    if (!points->rows || !points->panels)
        return SMX_FAIL_MEMORY(error);
    for (size_t i = 0; i < n; i++)
        if (copy_row(points, i, rows + i * columns, error) != SMX_OK)
            return SMX_BAD_INPUT;
    /* Over all ordered pairs, the mean squared distance is twice the variance. */
    double variance = centre(points);
    if (points->gamma == 0)
        points->gamma = 1 / fmax(2 * variance, 1e-300);
    if (points->metric == SMX_METRIC_EUCLIDEAN && !find_diameter(points))
        return SMX_FAIL_MEMORY(error);
    fill_panels(points, NULL);
    return SMX_OK;
}

bool smx_points_scan(const smx_points *points, double *matrix, smx_distance_visitor *visit,
                     void *data) {
    size_t n = points->n, stride = points->stride, tile_size = SMX_TILE_ROWS * stride;
    double *tiles = smx_aligned((size_t)points->threads * tile_size, sizeof *tiles);
    if (!tiles)
        return false;
#pragma omp parallel for num_threads(points->threads) schedule(static)
    for (size_t first = 0; first < n; first += SMX_TILE_ROWS) {
        size_t count = n - first < SMX_TILE_ROWS ? n - first : SMX_TILE_ROWS;
        double *own = tiles + (size_t)omp_get_thread_num() * tile_size;
        double *tile = matrix ? matrix + first * stride : own;
        points->measure(points, first, count == SMX_TILE_ROWS ? tile : own);
        if (matrix && count < SMX_TILE_ROWS)
            memcpy(tile, own, count * stride * sizeof *tile);
        for (size_t row = 0; row < count; row++)
            visit(data, first + row, tile + row * stride);
    }
    free(tiles);
    return true;
}

void smx_points_convert(const smx_points *points, double *distances, size_t count) {
    double diameter = points->diameter;
    if (points->metric == SMX_METRIC_EUCLIDEAN)
        for (size_t i = 0; i < count; i++)
            distances[i] = distances[i] < diameter ? diameter - distances[i] : 0;
    else if (points->metric == SMX_METRIC_COSINE)
        for (size_t i = 0; i < count; i++)
            distances[i] = distances[i] < 4 ? 1 - distances[i] / 4 : 0;
    else
        for (size_t i = 0; i < count; i++)
            distances[i] = exp(-points->gamma * distances[i]);
}
