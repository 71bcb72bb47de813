/* A worker process, seen from the sweep that started it. */
#pragma once

#include "bench/config/suite.h"
#include "bench/machine/placement.h"

typedef struct worker worker;

/* The process dies with the thread that started it. Sets `*build` to a new object. */
worker *worker_start(const char *program, const suite *source, const placement *place,
                     json_t **build, GError **error);
void worker_stop(worker *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(worker, worker_stop)

/* The answer; or NULL, and then the process is gone: it crashed, took more than `seconds` or
 * `bytes`, or the user interrupted. */
json_t *worker_ask(worker *self, const json_t *request, double seconds, double bytes,
                   GError **error);
