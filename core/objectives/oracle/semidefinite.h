/* Whether a kernel is what logdet needs. */
#pragma once

#include "objectives/similarity/similarity.h"

/* Refuses a dense, square kernel that no symmetric, positive semidefinite one explains, if each
 * entry may be off by `noise`. */
smx_status smx_check_semidefinite(const smx_similarity *kernel, double noise, smx_error *error);

/* How far that noise can move an eigenvalue of `count` elements, errors being independent. */
double smx_eigenvalue_noise(double noise, size_t count);

/* With eight running totals, so that the additions need not wait for each other. */
static inline double smx_inner_product(const double *a, const double *b, size_t count) {
    typedef double two __attribute__((vector_size(16), aligned(8), may_alias));
    two sums[4] = {0};
    size_t j = 0;
    for (; j + 8 <= count; j += 8)
        for (size_t k = 0; k < 4; k++)
            sums[k] += ((const two *)(a + j))[k] * ((const two *)(b + j))[k];
    two both = (sums[0] + sums[1]) + (sums[2] + sums[3]);
    double total = both[0] + both[1];
    for (; j < count; j++)
        total += a[j] * b[j];
    return total;
}
