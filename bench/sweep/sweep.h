/* Running a suite, or showing what that would do. Both return the exit status. */
#pragma once

#include "bench/sweep/cluster.h"
#include "bench/sweep/options.h"

/* All ranks call this together. Settles the suite's memory cap, if it has none. */
int sweep_run(suite *source, const sweep_options *options, cluster *ranks, GError **error);

int sweep_preview(const suite *source, const sweep_options *options, GError **error);
