#pragma once

#include <submax/extension.h>

size_t smx_vector_size(const smx_vector *vector);

/* As smx_vector_add for a valid, non-empty set and a positive probability; also gives the set's
 * position, which only Relax changes. False, with y as it was, if memory ran out. */
bool smx_vector_insert(smx_vector *vector, smx_set set, double probability, uint32_t *position);

/* Makes `target` equal `source`, over the same ground set. False if memory ran out. */
bool smx_vector_assign(smx_vector *target, const smx_vector *source);

/* Takes the element out of every set. */
void smx_vector_erase(smx_vector *vector, smx_element element);

/* The chance that at least one of two independent coins comes up. */
static inline double smx_either(double first, double second) {
    return second == 1 ? 1 : first + second * (1 - first);
}
