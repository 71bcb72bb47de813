/* One repetition of a cell: time it, then verify it. */
#pragma once

#include "bench/cell/problem.h"

/* The fields of a record that a solve gives. `min_seconds` is as for shim_time. */
json_t *measure(const problem *loaded, const smx_settings *settings, double min_seconds,
                GError **error);
