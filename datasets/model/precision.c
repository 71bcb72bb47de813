#include "datasets/model/precision.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static const double LEAST_HUGE = 1e6, LEAST_GAP = 1e4, SWAMPING_RATIO = 1e9;
/* Whatever its type, data has often been through float32 or six printed digits. */
static const double LEAST_RELATIVE_NOISE = 5e-6;

enum { EXPONENTS = DBL_MAX_EXP - DBL_MIN_EXP + 1, FEWEST_DECIMALS = 2, MOST_DECIMALS = 5 };

/* The lowest wide gap between the magnitudes, found by their exponents. A square matrix's diagonal
 * is left out, since noise where 0 is meant lies far below the rest too. */
huge_entries find_huge_entries(const matrix *numbers) {
    struct range {
        double least, largest;
    } ranges[EXPONENTS] = {0};
    double diagonal = 0;
    for (size_t i = 0; i < numbers->rows; i++) {
        matrix_row row = matrix_row_at(numbers, i);
        for (size_t k = 0; k < row.count; k++) {
            double size = fabs(row.values[k]);
            if (!isnormal(size))
                continue;
            if (numbers->rows == numbers->columns && row_column(row, k) == i && size < LEAST_HUGE) {
                diagonal = fmax(diagonal, size);
                continue;
            }
            struct range *range = &ranges[ilogb(size) - DBL_MIN_EXP + 1];
            range->least = range->largest > 0 && range->least < size ? range->least : size;
            range->largest = MAX(range->largest, size);
        }
    }
    huge_entries found = {0, INFINITY, INFINITY};
    for (const struct range *range = ranges; range < ranges + EXPONENTS; range++) {
        if (range->largest == 0)
            continue;
        if (isinf(found.least) && found.ordinary > 0 && range->least >= LEAST_HUGE &&
            range->least > LEAST_GAP * fmax(found.ordinary, diagonal))
            found.least = range->least;
        *(isinf(found.least) ? &found.ordinary : &found.largest) = range->largest;
    }
    found.ordinary = fmax(found.ordinary, diagonal);
    return found;
}

/* Whole numbers have none. */
static double noise_at_zero(const data *self) {
    return matrix_is_whole(&self->matrix)
               ? 0
               : self->precision * find_huge_entries(&self->matrix).ordinary;
}

void clear_negative_noise(data *self) {
    double noise = noise_at_zero(self), lowest = 0;
    for (double *entry = self->matrix.at; noise > 0 && entry < self->matrix.at + self->matrix.count;
         entry++)
        if (*entry < 0 && *entry >= -noise) {
            lowest = fmin(lowest, *entry);
            *entry = 0;
        }
    if (lowest < 0)
        data_note(self, "entries down to %g are taken for rounding noise, and read as 0", lowest);
}

/* The last decimal place of numbers that were printed with few; otherwise 0. */
static double decimal_step(const matrix *numbers) {
    double scale = 1;
    int decimals = 0;
    for (size_t k = 0; k < numbers->count && decimals <= MOST_DECIMALS; k++)
        while (decimals <= MOST_DECIMALS && fabs(remainder(numbers->at[k] * scale, 1)) > 1e-6) {
            scale *= 10;
            decimals++;
        }
    return decimals >= FEWEST_DECIMALS && decimals <= MOST_DECIMALS ? 1.001 / scale : 0;
}

double entry_noise(const data *self) {
    double largest = 0;
    for (size_t k = 0; k < self->matrix.count; k++)
        largest = fmax(largest, fabs(self->matrix.at[k]));
    return fmax(fmax(self->precision, LEAST_RELATIVE_NOISE) * largest,
                decimal_step(&self->matrix) / 2);
}

bool is_nearly_symmetric(const data *self) {
    const matrix *numbers = &self->matrix;
    if (numbers->rows != numbers->columns)
        return false;
    double absolute = fmax(noise_at_zero(self), decimal_step(numbers));
    double relative = absolute > 0 ? 2 * fmax(self->precision, LEAST_RELATIVE_NOISE) : 0;
    for (size_t i = 0; i < numbers->rows; i++) {
        matrix_row row = matrix_row_at(numbers, i);
        for (size_t k = 0; k < row.count; k++) {
            double there = row.values[k], back = matrix_get(numbers, row_column(row, k), i);
            if (fabs(there - back) > fmax(absolute, relative * fabs(there)))
                return false;
        }
    }
    return true;
}

static double squared_distance(const matrix *rows, size_t first, size_t second) {
    matrix_row a = matrix_row_at(rows, first), b = matrix_row_at(rows, second);
    double sum = 0;
    for (size_t k = 0; k < a.count; k++) {
        double difference = a.values[k] - matrix_get(rows, second, row_column(a, k));
        sum += difference * difference;
    }
    for (size_t k = 0; b.columns && k < b.count; k++)
        sum += matrix_find(rows, first, b.columns[k]) ? 0 : b.values[k] * b.values[k];
    return sum;
}

/* Each row is measured against the one half the table further on. */
void note_swamping_row(data *self) {
    size_t n = self->matrix.rows, farthest = 0, apart = 0, small = 0;
    g_autofree double *distances = memory_allocate(n, sizeof *distances, NULL);
    for (size_t i = 0; distances && i < n; i++) {
        distances[i] = squared_distance(&self->matrix, i, (i + n / 2) % n);
        farthest = distances[i] > distances[farthest] ? i : farthest;
    }
    for (size_t i = 0; distances && i < n; i++) {
        apart += distances[i] > 0;
        small += distances[i] > 0 && distances[i] * SWAMPING_RATIO < distances[farthest];
    }
    self->swamped = small > 0 && 2 * small >= apart;
    if (self->swamped)
        data_note(self,
                  "rows %zu and %zu (from 0) lie so far apart that the similarities of the others "
                  "round to "
                  "nearly the same; remove the stray row, or give --similarity rbf with a --gamma",
                  farthest, (farthest + n / 2) % n);
}
