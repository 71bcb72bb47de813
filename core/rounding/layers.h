/* A point of the matroid polytope as the average of one independent set, a layer, for each step,
 * and independence queries on those layers within a minor.
 *
 * Elements go by their position in the support, and sets are bits. Outside the minor all layers
 * leave the same room, so a query may borrow that part from any of them. */
#pragma once

#include "matroids/bits.h"
#include "rounding/shares.h"

/* A cursor, and the set that it holds. */
typedef struct smx_probe {
    smx_matroid_cursor *cursor;
    uint64_t *loaded;
} smx_probe;

typedef struct smx_layers {
    smx_set support;
    uint32_t *position; /* of each element in the support */
    size_t count, words;
    uint64_t *bits;
    uint64_t *minor;
    smx_probe *probes; /* one for sets that are no layer, and one for each layer or for all */
    bool probe_each;
} smx_layers;

/* The steps' sets, thinned until each element is in as many as it has shares. */
bool smx_layers_open(smx_layers *layers, const smx_shares *shares);

static inline uint64_t *smx_layer(const smx_layers *layers, size_t index) {
    return layers->bits + index * layers->words;
}

void smx_layers_enter(smx_layers *layers, smx_set minor);

/* Loads a layer, less one element or SMX_NONE. */
const smx_probe *smx_layers_load(smx_layers *layers, size_t index, uint32_t without);

/* Whether a layer, less one element or SMX_NONE, has room for the outsider. */
bool smx_layers_fits(smx_layers *layers, size_t index, uint32_t without, uint32_t outsider);

/* Whether a set that is independent in the minor stays so with the outsider. */
bool smx_layers_extends(smx_layers *layers, const uint64_t *set, uint32_t outsider);
