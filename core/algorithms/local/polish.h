#pragma once

#include <submax/algorithm.h>

/* Takes the submitted set to a local optimum in the phase "polish", and reports its former value
 * as "unpolished_value". The value never falls. */
void smx_polish(smx_run *run);

/* Polishes a copy of `start`, in the phase "polish", and offers it to smx_submit_if_better. */
bool smx_offer_polished(smx_run *run, smx_set start, double *record);
