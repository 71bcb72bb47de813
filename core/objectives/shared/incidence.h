/* Turning lists by element into lists by item. */
#pragma once

#include <submax/base.h>

/* Item i occurs at the positions entries[k] of the lists of elements[k], for k from starts[i] to
 * starts[i + 1], by rising element. */
typedef struct smx_incidence {
    size_t *starts, *entries;
    smx_element *elements;
} smx_incidence;

/* Element u lists listed[starts[u] .. starts[u + 1]). False, with nothing held, if memory ran out.
 */
bool smx_incidence_build(smx_incidence *incidence, size_t n, const size_t *starts,
                         const uint32_t *listed, size_t items);
void smx_incidence_release(smx_incidence *incidence);
