/* The algorithms that the program knows. */
#pragma once

#include "bench/cell/plugins.h"

#define DEFAULT_ALGORITHM "dmcg"

/* The library's algorithms in their order, then the plug-ins'. Where two share a name, a plug-in's
 * supersedes bench/exact/'s, and that the library's. */
GPtrArray *algorithms_all(void);
GPtrArray *algorithm_names(void); /* ends with NULL */
const smx_algorithm *algorithm_find(const char *name, GError **error);
