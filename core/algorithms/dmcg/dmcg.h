/* Deterministic Measured Continuous Greedy, with its rounding. */
#pragma once

#include <submax/algorithm.h>

/* For any algorithm whose options are these. */
void smx_dmcg(smx_run *run);
extern const smx_option *const smx_dmcg_options[];

#define SMX_PAPER                                                                                  \
    "Buchbinder and Feldman, Extending the Extension: Deterministic Algorithm for Non-monotone "   \
    "Submodular Maximization (2024)"
