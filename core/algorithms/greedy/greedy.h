#pragma once

#include <submax/algorithm.h>

/* The ratio that greedy proves on this problem; NaN unless f is monotone. */
double smx_greedy_guarantee(const smx_run *run);

#define SMX_GREEDY_GUARANTEE "monotone f: 1/2, and 1 - 1/e under a size bound; otherwise none"
