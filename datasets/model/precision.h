/* What a matrix's numbers can and cannot tell: their rounding noise, and entries that swamp the
 * rest. */
#pragma once

#include "datasets/model/data.h"

/* Entries so far above all others, and so large, that they mark something rather than measure it.
 */
typedef struct huge_entries {
    double ordinary;       /* the largest magnitude among the others */
    double least, largest; /* of the huge ones that are finite; INFINITY if there are none */
} huge_entries;

huge_entries find_huge_entries(const matrix *numbers);

/* Sets negative entries to 0 where they are within the file's precision of it, with a note. */
void clear_negative_noise(data *self);

/* How far rounding may have moved an entry of `matrix`. */
double entry_noise(const data *self);

/* Whether `matrix` is square and symmetric, up to an ulp or so of the file's precision. */
bool is_nearly_symmetric(const data *self);

/* For feature rows: notes a row so far from the rest that "largest distance minus distance"
 * rounds the others' distances away, and sets `swamped`. */
void note_swamping_row(data *self);
