#pragma once

#include <submax/base.h>

/* Copies a caller's struct, but not its arrays, and checks their layout. Values must be from
 * `least` to `most`; `rule` says that in words. */
smx_status smx_sparse_adopt(smx_sparse_matrix *ours, const smx_sparse_matrix *theirs, double least,
                            double most, const char *rule, smx_error *error);
