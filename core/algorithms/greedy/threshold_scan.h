/* Greedy by falling thresholds, for one set or for several disjoint ones. */
#pragma once

#include <submax/algorithm.h>

#define SMX_MAX_SIDES 2

/* `epsilon` alone. */
extern const smx_option *const smx_threshold_options[];

/* Each threshold is `ratio` times the one before, from the largest singleton gain d down to the
 * first at or below epsilon d / rank. At each, every element in turn joins the side on which it
 * gains most, if that gain reaches the threshold. Submits the best side. */
void smx_threshold_scan(smx_run *run, size_t sides, double ratio, double epsilon);
