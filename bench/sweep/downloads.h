/* Downloads, made by the sweep itself so that no cell's time limit applies to them. */
#pragma once

#include "bench/cell/spec.h"

/* Fetches what a request (or NULL) needs. Any thread may call. A download that failed is not tried
 * again by this process, since its retries take long. */
bool download_for(role which, const json_t *request, GError **error);
