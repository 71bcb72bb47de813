#include "objectives/similarity/similarity.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/sets.h"
#include "objectives/shared/incidence.h"
#include "objectives/shared/objective.h"
#include "objectives/shared/sparse.h"

#include <math.h>

smx_similarity *smx_similarity_new(size_t clients, size_t n) {
    smx_similarity *similarity = smx_zeroed(1, sizeof *similarity);
    if (!similarity)
        return NULL;
    atomic_init(&similarity->references, 1);
    similarity->n = n;
    similarity->clients = clients;
    similarity->stride = smx_padded(clients);
    similarity->kernels = smx_kernels_choose();
    return similarity;
}

smx_similarity *smx_similarity_retain(const smx_similarity *similarity) {
    smx_similarity *shared = (smx_similarity *)similarity;
    atomic_fetch_add(&shared->references, 1);
    return shared;
}

void smx_similarity_free(smx_similarity *similarity) {
    if (!similarity || atomic_fetch_sub(&similarity->references, 1) > 1)
        return;
    free(similarity->narrow);
    free(similarity->wide);
    free(similarity->starts);
    free(similarity->served);
    free(similarity);
}

double smx_narrow_unit(double largest) {
    /* A power of two, so that scaling by it never rounds. */
    int exponent;
    frexp(fmax(largest, 0x1p-900) / (SMX_NARROW_MAX - 1), &exponent);
    return ldexp(1, exponent);
}

bool smx_similarity_make_dense(smx_similarity *similarity, double largest, bool whole) {
    size_t entries = similarity->n * similarity->stride;
    bool exact = whole && largest <= SMX_NARROW_MAX;
    similarity->largest = largest;
    similarity->unit = exact ? 1 : smx_narrow_unit(largest);
    similarity->wide = exact ? NULL : smx_aligned(entries, sizeof *similarity->wide);
    similarity->narrow = smx_aligned(entries, sizeof *similarity->narrow);
    return similarity->narrow && (exact || similarity->wide);
}

void smx_similarity_store(smx_similarity *similarity, size_t element, double *column) {
    for (size_t i = similarity->clients; i < similarity->stride; i++)
        column[i] = 0;
    similarity->kernels->quantize(similarity->narrow + element * similarity->stride, column,
                                  1 / similarity->unit, similarity->wide != NULL,
                                  similarity->stride);
}

static bool store_matrix(smx_similarity *similarity, const double *matrix, double largest,
                         bool whole) {
    double *scratch = smx_zeroed(similarity->stride, sizeof *scratch);
    bool stored = scratch && smx_similarity_make_dense(similarity, largest, whole);
    for (size_t u = 0; stored && u < similarity->n; u++) {
        double *column = similarity->wide ? similarity->wide + u * similarity->stride : scratch;
        for (size_t i = 0; i < similarity->clients; i++)
            column[i] = matrix[i * similarity->n + u];
        smx_similarity_store(similarity, u, column);
    }
    free(scratch);
    return stored;
}

smx_status smx_similarity_from_matrix(size_t clients, size_t n, const double *matrix,
                                      smx_similarity **similarity, smx_error *error) {
    *similarity = NULL;
    if (smx_check_size(n, error) != SMX_OK || smx_check_size(clients, error) != SMX_OK)
        return SMX_BAD_INPUT;
    double largest = 0;
    bool whole = true;
    for (size_t k = 0; k < clients * n; k++) {
        if (!smx_weight_is_valid(matrix[k]))
            return SMX_FAIL(error, SMX_BAD_INPUT,
                            "row %zu, column %zu is %g, but similarities " SMX_WEIGHT_RULE, k / n,
                            k % n, matrix[k]);
        largest = matrix[k] > largest ? matrix[k] : largest;
        whole = whole && matrix[k] == floor(matrix[k]);
    }
    smx_similarity *made = smx_similarity_new(clients, n);
    if (!made || !store_matrix(made, matrix, largest, whole)) {
        smx_similarity_free(made);
        return SMX_FAIL_MEMORY(error);
    }
    *similarity = made;
    return SMX_OK;
}

bool smx_similarity_make_sparse(smx_similarity *similarity, const size_t *starts,
                                const uint32_t *elements, const double *values) {
    size_t entries = starts[similarity->clients];
    smx_incidence by_element;
    similarity->wide = smx_zeroed(entries, sizeof *similarity->wide);
    if (!similarity->wide ||
        !smx_incidence_build(&by_element, similarity->clients, starts, elements, similarity->n))
        return false;
    for (size_t k = 0; k < entries; k++)
        similarity->wide[k] = values[by_element.entries[k]];
    similarity->starts = by_element.starts;
    similarity->served = by_element.elements;
    free(by_element.entries);
    return true;
}

smx_status smx_similarity_from_sparse(const smx_sparse_matrix *matrix, smx_similarity **similarity,
                                      smx_error *error) {
    *similarity = NULL;
    smx_sparse_matrix given;
    if (smx_sparse_adopt(&given, matrix, 0, SMX_MOST_WEIGHT, "similarities " SMX_WEIGHT_RULE,
                         error) != SMX_OK)
        return SMX_BAD_INPUT;
    smx_similarity *made = smx_similarity_new(given.rows, given.columns);
    if (!made || !smx_similarity_make_sparse(made, given.starts, given.indices, given.values)) {
        smx_similarity_free(made);
        return SMX_FAIL_MEMORY(error);
    }
    *similarity = made;
    return SMX_OK;
}
