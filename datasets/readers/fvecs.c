/* The TEXMEX vectors: each row is its length as a 32-bit integer, then that many floats (.fvecs),
 * integers (.ivecs) or bytes (.bvecs), all little-endian. */
#include <string.h>

#include "datasets/readers/matrix.h"
#include "datasets/readers/npy.h"

enum { LENGTH_BYTES = 4, MOST_DIMENSIONS = 1 << 20 };

static npy_array row_type(const scanner *in) {
    if (has_extension(in, "bvecs"))
        return (npy_array){.kind = 'u', .size = 1, .rows = 1};
    if (has_extension(in, "ivecs"))
        return (npy_array){.kind = 'i', .size = 4, .rows = 1};
    return (npy_array){.kind = 'f', .size = 4, .rows = 1};
}

/* 0 if it is out of range. */
static size_t dimensions_at(const scanner *in, size_t offset) {
    uint32_t count = 0;
    if (in->length - offset >= LENGTH_BYTES)
        memcpy(&count, in->text + offset, sizeof count);
    return GUINT32_FROM_LE(count) <= MOST_DIMENSIONS ? GUINT32_FROM_LE(count) : 0;
}

/* No text starts with so small a number, and has it again a row later. */
bool is_fvecs(scanner *in) {
    size_t dimensions = dimensions_at(in, 0), stride = LENGTH_BYTES + 4 * dimensions;
    return dimensions > 0 && in->length % stride == 0 && in->length > stride &&
           dimensions_at(in, stride) == dimensions &&
           dimensions_at(in, in->length - stride) == dimensions;
}

bool read_fvecs(scanner *in, data *out) {
    npy_array row = row_type(in);
    row.columns = dimensions_at(in, 0);
    size_t stride = LENGTH_BYTES + row.size * row.columns, rows = in->length / stride;
    if (row.columns == 0)
        return scan_fail(in, "expected a first vector of 1 to %d dimensions", MOST_DIMENSIONS);
    if (in->length % stride != 0)
        return scan_fail(in, "the file ends within vector %zu, if each has %zu dimensions", rows,
                         row.columns);
    if (!matrix_make_dense(&out->matrix, rows, row.columns, &in->error))
        return false;
    for (size_t i = 0; i < rows; i++) {
        if (dimensions_at(in, i * stride) != row.columns)
            return scan_fail(in, "vector %zu does not have %zu dimensions, as the first has", i,
                             row.columns);
        row.bytes = in->text + i * stride + LENGTH_BYTES;
        for (size_t k = 0; k < row.columns; k++)
            out->matrix.at[i * row.columns + k] = npy_get(&row, 0, k);
    }
    return matrix_interpret(in, out, MATRIX_FROM_TABLE, NULL);
}
