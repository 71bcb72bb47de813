#include "records/records.h"

#include <stdlib.h>

static int by_size(const void *left, const void *right) {
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

void samples_sort(double *samples, size_t count) {
    if (count > 1)
        qsort(samples, count, sizeof *samples, by_size);
}

double samples_median(double *samples, size_t count) {
    samples_sort(samples, count);
    return (samples[(count - 1) / 2] + samples[count / 2]) / 2;
}
