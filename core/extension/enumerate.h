/* The evaluator for any value oracle: a walk over the terms of F(y), on threads. */
#pragma once

#include "run/run.h"

#include <submax/extension.h>

typedef struct smx_enumerator smx_enumerator;

/* Released with the run, to which failures go. */
smx_enumerator *smx_enumerator_open(smx_run *run, double term_budget);

/* Prepares for y, which must not change until the next load, and returns its number of terms. */
double smx_enumerator_load(smx_enumerator *self, const smx_vector *y);

/* F(y). */
double smx_enumerator_value(smx_enumerator *self);

/* g_y(base + u) - g_y(base) for each candidate u, a block of them in one walk. */
void smx_enumerator_gains(smx_enumerator *self, smx_set base, smx_set candidates, double *gains);

/* The end of a message about the term budget. */
const char *smx_ways_below_budget(const smx_objective *objective);
