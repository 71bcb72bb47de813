/* The statistics behind verdicts on time. */
#pragma once

#include "records/records.h"

/* The one-sided p-value of Mann and Whitney's test: the chance that at most `inversions` of the
 * m·n pairs are out of order if both samples have one distribution. Exact up to 2,500 pairs, and
 * by the normal approximation beyond. */
double rank_test(size_t m, size_t n, size_t inversions);

/* Holm's step-down rule: rejecting where p is at most the returned bound, which is negative if
 * nothing may be rejected, errs anywhere with a chance of at most alpha. Sorts `p`. */
double holm_bound(double *p, size_t count, double alpha);
