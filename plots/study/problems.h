#pragma once

#include "plots/study/cells.h"

/* Gives each cell its problem and its size sweep. The returned array owns the problems. */
GPtrArray *problems_assign(const GPtrArray *cells);
