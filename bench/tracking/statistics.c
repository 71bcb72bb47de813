#include "bench/tracking/statistics.h"

#include <math.h>

enum { EXACT_PAIRS = 2500 };

/* The orderings with k inversions number the coefficient of q^k in the Gaussian binomial
 * Π_{i=1..m} (1 - q^(n+i)) / (1 - q^i). */
static double exact_lower_tail(size_t m, size_t n, size_t inversions) {
    double ways[EXACT_PAIRS / 2 + 1] = {1};
    double orderings = 1;
    for (size_t i = 1; i <= m; i++) {
        for (size_t k = inversions; k >= n + i; k--)
            ways[k] -= ways[k - n - i];
        for (size_t k = i; k <= inversions; k++)
            ways[k] += ways[k - i];
        orderings = orderings * (double)(n + i) / (double)i;
    }
    double total = 0;
    for (size_t k = 0; k <= inversions; k++)
        total += ways[k];
    return total / orderings;
}

double rank_test(size_t m, size_t n, size_t inversions) {
    size_t pairs = m * n;
    if (inversions >= pairs)
        return 1;
    if (pairs > EXACT_PAIRS) {
        double deviation = sqrt((double)pairs * (double)(m + n + 1) / 12);
        return erfc(((double)pairs / 2 - (double)inversions - 0.5) / deviation / M_SQRT2) / 2;
    }
    if (inversions > pairs / 2)
        return 1 - exact_lower_tail(m, n, pairs - inversions - 1);
    return exact_lower_tail(m, n, inversions);
}

double holm_bound(double *p, size_t count, double alpha) {
    samples_sort(p, count);
    size_t rejected = 0;
    while (rejected < count && p[rejected] * (double)(count - rejected) <= alpha)
        rejected++;
    return rejected > 0 ? p[rejected - 1] : -1;
}
