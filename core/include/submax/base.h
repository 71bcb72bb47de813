/* Elements, sets and errors.
 *
 * Throughout the library: constructors copy the arrays they are given, `error` may be NULL, every
 * `_free` accepts NULL, and a struct that a caller fills in begins with `size`, to be set to its
 * sizeof, so that later releases can add fields at its end. */
#ifndef SUBMAX_BASE_H
#define SUBMAX_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#define SMX_API extern "C" __attribute__((visibility("default")))
#else
#define SMX_API extern __attribute__((visibility("default")))
#endif

/* A ground set of size n holds the elements 0 to n - 1. */
typedef uint32_t smx_element;
#define SMX_MAX_ELEMENTS ((size_t)INT32_MAX)

/* A borrowed list of distinct elements, in any order. */
typedef struct smx_set {
    const smx_element *elements;
    size_t count;
} smx_set;

typedef struct smx_edge {
    smx_element from, to;
    double weight;
} smx_edge;

/* Compressed rows: row i has values[k] in column indices[k], for k from starts[i] to
 * starts[i + 1], by rising column. All other entries are 0. */
typedef struct smx_sparse_matrix {
    size_t size;
    size_t rows, columns;
    const size_t *starts;
    const uint32_t *indices;
    const double *values;
} smx_sparse_matrix;

typedef enum smx_status {
    SMX_OK = 0,
    SMX_BAD_INPUT = 1,
    SMX_OUT_OF_MEMORY = 2,
    SMX_OVER_BUDGET = 3,      /* enumeration would need more terms than allowed */
    SMX_UNSUPPORTED = 4,      /* the algorithm does not fit the problem */
    SMX_CALLBACK_FAILED = 5,  /* a callback reported failure, or gave NaN or infinity */
    SMX_CANCELLED = 6,        /* the progress callback asked to stop */
    SMX_INVALID_SOLUTION = 7, /* an algorithm submitted a set that is not independent */
    SMX_COUNTEREXAMPLE = 8,   /* a check found that an oracle breaks its axioms */
    SMX_NUMERICAL = 9         /* floating point defeated a method */
} smx_status;

typedef struct smx_error {
    smx_status status;
    char message[1020]; /* one sentence, without a final stop */
} smx_error;

/* "MAJOR.MINOR.PATCH" of the library that is loaded. */
SMX_API const char *smx_version(void);

#endif
