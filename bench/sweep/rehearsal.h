/* Finding what a run of a suite would refuse, without running it. */
#pragma once

#include "bench/config/suite.h"

/* The error names the suite's line. Plug-ins' code is not called. */
bool suite_rehearse(const suite *source, GError **error);
