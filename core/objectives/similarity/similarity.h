/* Similarities by element: column u holds what u offers each client. */
#pragma once

#include "kernels/kernels.h"

#include <stdatomic.h>
#include <submax/similarity.h>

struct smx_similarity {
    atomic_size_t references;
    size_t n, clients;
    bool symmetric, semidefinite; /* known to be; false says nothing */
    const smx_kernels *kernels;

    /* Dense columns lie `stride` apart. `narrow` holds them in multiples of `unit`, rounded up.
     * Where that is exact there is no `wide`; otherwise it serves for cheap upper bounds. */
    size_t stride;
    int16_t *narrow;
    double unit, largest;
    double *wide;

    /* Sparse: u offers wide[k] to client served[k], for k from starts[u] to starts[u + 1]. */
    size_t *starts;
    uint32_t *served;
};

static inline bool smx_similarity_is_dense(const smx_similarity *similarity) {
    return !similarity->starts;
}

/* For dense similarities. */
static inline double smx_similarity_at(const smx_similarity *similarity, size_t client,
                                       size_t element) {
    size_t index = element * similarity->stride + client;
    return similarity->wide ? similarity->wide[index] : similarity->narrow[index];
}

/* A column in any storage, for code that is not hot enough to care which. */
typedef struct smx_column {
    size_t count;
    const uint32_t *served; /* NULL: every client, in order */
    const double *wide;
    const int16_t *narrow;
} smx_column;

static inline smx_column smx_similarity_column(const smx_similarity *similarity, size_t element) {
    if (smx_similarity_is_dense(similarity)) {
        size_t start = element * similarity->stride;
        return (smx_column){similarity->clients, NULL,
                            similarity->wide ? similarity->wide + start : NULL,
                            similarity->narrow + start};
    }
    size_t start = similarity->starts[element];
    return (smx_column){similarity->starts[element + 1] - start, similarity->served + start,
                        similarity->wide + start, NULL};
}

static inline size_t smx_column_client(smx_column column, size_t k) {
    return column.served ? column.served[k] : k;
}

static inline double smx_column_value(smx_column column, size_t k) {
    // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a column has one or the other
    return column.wide ? column.wide[k] : column.narrow[k];
}

/* Another reference, to be given up with smx_similarity_free. */
smx_similarity *smx_similarity_retain(const smx_similarity *similarity);

/* Without storage. NULL if memory ran out. */
smx_similarity *smx_similarity_new(size_t clients, size_t n);

/* The finest unit in which values up to `largest`, rounded up, fit the narrow type. */
double smx_narrow_unit(double largest);

/* Sets up dense storage for values up to `largest`; false if memory ran out. Each column of `wide`
 * is then to be filled and passed to smx_similarity_store. If the values are small and `whole`
 * numbers there is no `wide`, and the column may lie anywhere. */
bool smx_similarity_make_dense(smx_similarity *similarity, double largest, bool whole);
void smx_similarity_store(smx_similarity *similarity, size_t element, double *column);

/* Sparse storage, from compressed rows, one for each client; false if memory ran out. */
bool smx_similarity_make_sparse(smx_similarity *similarity, const size_t *starts,
                                const uint32_t *elements, const double *values);
