/* The cursor of the uniform, partition and laminar matroids. */
#pragma once

#include "matroids/builtin.h"

/* As smx_builtin_start, with groups that have no parent and no elements yet. */
smx_status smx_limits_start(size_t n, size_t groups, const size_t *capacity, smx_builtin **builtin,
                            smx_matroid **matroid, smx_error *error);
