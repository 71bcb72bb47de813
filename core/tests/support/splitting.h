#pragma once

#include "split/split.h"

enum { MOST_TESTED_PARTS = 8 };

/* Runs Split on f, for n up to 32, and gives its sets as bit masks. */
void split_masks(const smx_objective *objective, const smx_matroid *matroid,
                 smx_split_settings settings, uint32_t masks[MOST_TESTED_PARTS]);

/* Likewise for the last step of dmcg. */
void last_step_masks(const smx_objective *objective, const smx_matroid *matroid,
                     size_t inverse_epsilon, bool closed_form, uint32_t masks[MOST_TESTED_PARTS]);
