/* An instance and a matroid in memory. */
#pragma once

#include "datasets/instance/instance.h"

/* Starts as all zero. */
typedef struct problem {
    json_t *instance_request, *matroid_request;
    instance *instance;
    smx_matroid *matroid;
    size_t rank;
    double instance_seconds, matroid_seconds;
} problem;

/* Keeps the instance if it is the one already loaded. A NULL matroid request means its own.
 * A plug-in's oracles are spot-checked. */
bool problem_load(problem *self, json_t *instance_request, json_t *matroid_request,
                  const char *folder, int threads, GError **error);
void problem_clear(problem *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(problem, problem_clear)

/* The fields of a record that loading reveals. */
json_t *problem_fields(const problem *self);
