/* What a matrix of numbers stands for. */
#pragma once

#include "datasets/readers/formats.h"

/* Whether the user said that the numbers are similarities or distances. */
bool matrix_is_pairwise(const scanner *in);

/* Takes the matrix for what the `similarity` option says. Without that it holds features, unless
 * it is symmetric and `symmetry_decides`. */
bool matrix_interpret(scanner *in, data *out, bool symmetry_decides);
