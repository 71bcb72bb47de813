#include "objectives/shared/sparse.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/sets.h"

smx_status smx_sparse_adopt(smx_sparse_matrix *ours, const smx_sparse_matrix *theirs, double least,
                            double most, const char *rule, smx_error *error) {
    *ours = (smx_sparse_matrix){0};
    if (theirs)
        smx_adopt(ours, sizeof *ours, theirs);
    if (smx_check_size(ours->rows, error) != SMX_OK ||
        smx_check_size(ours->columns, error) != SMX_OK)
        return SMX_BAD_INPUT;
    if (!ours->starts || ours->starts[0] != 0 ||
        (ours->starts[ours->rows] > 0 && (!ours->indices || !ours->values)))
        return SMX_FAIL(error, SMX_BAD_INPUT,
                        "a sparse matrix needs `size`, its arrays, and starts from 0");
    for (size_t row = 0; row < ours->rows; row++) {
        size_t first = ours->starts[row], end = ours->starts[row + 1];
        if (end < first || end > ours->starts[ours->rows])
            return SMX_FAIL(error, SMX_BAD_INPUT, "the starts fall after row %zu", row);
        for (size_t k = first; k < end; k++) {
            if (ours->indices[k] >= ours->columns ||
                (k > first && ours->indices[k] <= ours->indices[k - 1]))
                return SMX_FAIL(error, SMX_BAD_INPUT,
                                "the columns of row %zu must rise, and stay below %zu", row,
                                ours->columns);
            if (!(ours->values[k] >= least && ours->values[k] <= most))
                return SMX_FAIL(error, SMX_BAD_INPUT, "row %zu, column %u is %g, but %s", row,
                                ours->indices[k], ours->values[k], rule);
        }
    }
    return SMX_OK;
}
