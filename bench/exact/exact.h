/* The algorithm `exact` with integer programming, which libsubmax does not link to. */
#pragma once

#include <submax/solve.h>

/* The library's row with the option `method` added; it takes that row's place in the program. */
const smx_algorithm *exact_algorithm(void);
