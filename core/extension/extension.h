/* Holds y, and is itself the objective g_y(A) = E f(A ∪ R(y)), by either evaluator. */
#pragma once

#include "extension/enumerate.h"
#include "objectives/shared/objective.h"

typedef struct smx_extension {
    smx_run *run;
    smx_vector *y;
    smx_objective g; /* has cursors and nothing else; clear them after y changes */
    double terms;    /* that an enumeration walks; 0 under the closed form */
    smx_enumerator *enumerator;
    void *form;
    bool has_form;
} smx_extension;

/* Whether the evaluator is the closed form; fails the run if it asks for one in vain. */
bool smx_uses_closed_form(smx_run *run, smx_evaluator evaluator);

/* With y = 0. Released with the run, to which failures go. */
smx_extension *smx_extension_open(smx_run *run, bool closed_form, double term_budget);

/* y ⊕= probability · Σ e_set, for disjoint, non-empty sets; gives their positions in y. */
void smx_extension_add(smx_extension *self, const smx_set *sets, size_t count, double probability,
                       uint32_t *positions);

/* F(y), as one extension query. */
double smx_extension_current(smx_extension *self);
