/* From the options of dmcg to the parameters that it runs with. */
#pragma once

#include "split/split.h"

typedef enum smx_rounding {
    SMX_ROUND_PIPAGE,
    SMX_ROUND_SWAP,
    SMX_ROUND_RANDOM_SWAP,
    SMX_ROUND_NONE
} smx_rounding;

typedef struct smx_dmcg_plan {
    size_t steps;
    smx_split_settings split;
    bool monotone, closed_form, bound;
    double term_budget;
    smx_rounding rounding;
} smx_dmcg_plan;

/* Also reports the plan as facts. False if the run has failed. */
bool smx_dmcg_make_plan(smx_run *run, smx_dmcg_plan *plan);

enum { SMX_MOST_PARTS = 1000 };

/* Shared with Split on its own. */
extern const smx_option smx_option_scan;
