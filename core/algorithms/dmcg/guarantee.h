/* What Split and dmcg prove, with the paper's constants kept; docs/algorithms.md has the proof. */
#pragma once

#include "split/split.h"

/* ρ in Split's lemma: Σ g(T_j | ∅) ≥ ρ g(OPT) - (1/ℓ) Σ g(T_j). */
double smx_split_ratio(smx_split_settings split, bool monotone);

/* The share of the optimum that F(y) has reached after `done` of `steps` steps. */
double smx_dmcg_guarantee(size_t done, size_t steps, smx_split_settings split, bool monotone);

/* The fewest steps that prove the target, by bisection below a number that does. */
size_t smx_dmcg_steps_for(double target, size_t enough, smx_split_settings split, bool monotone);
