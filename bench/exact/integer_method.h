/* `exact` by an integer program. Defined only in builds with CBC. */
#pragma once

#include <submax/algorithm.h>

/* Whether the problem has an integer program that is likely to beat branch and bound. */
bool exact_integer_method_suits(smx_run *run);

void exact_integer_method(smx_run *run);
