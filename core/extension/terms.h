/* The terms of F(y) as a sequence in which neighbours differ little. A term is a mask over a few
 * `pieces`, and stands for their union with the certain sets. Either the pieces are y's fractional
 * sets and the masks a Gray code; or equal unions are merged, and the pieces are single elements.
 */
#pragma once

#include <submax/extension.h>

enum { SMX_MOST_PIECES = 64, SMX_MOST_COINS = 40 };

typedef struct smx_term {
    uint64_t mask;
    double weight;
} smx_term;

typedef struct smx_terms {
    const smx_vector *y;
    uint64_t count;
    smx_set pieces[SMX_MOST_PIECES];
    smx_element touched[SMX_MOST_PIECES]; /* where merged pieces point */
    smx_term *merged;                     /* NULL for the Gray code */
    size_t bytes;                         /* of a Gray mask */
    double byte_weights[SMX_MOST_COINS / 8][256];
} smx_terms;

/* Replaces the terms, zeroed at first, with those of y, which must not change while they are used.
 * SMX_OVER_BUDGET if there would be more than the budget, or than 2^SMX_MOST_COINS. */
smx_status smx_terms_load(smx_terms *terms, const smx_vector *y, double budget);
void smx_terms_release(smx_terms *terms);

static inline smx_term smx_terms_at(const smx_terms *terms, uint64_t index) {
    if (terms->merged)
        return terms->merged[index];
    smx_term term = {index ^ index >> 1, 1};
    for (size_t byte = 0; byte < terms->bytes && byte < SMX_MOST_COINS / 8; byte++)
        term.weight *= terms->byte_weights[byte][term.mask >> 8 * byte & 255];
    return term;
}
