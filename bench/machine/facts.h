/* The `build` and `machine` of a record. */
#pragma once

#include <glib.h>
#include <jansson.h>

json_t *build_facts(GError **error);

/* With null for `cpus` and `team`. */
json_t *machine_facts(const char *binding, GError **error);

/* `cpus` and `team`, found by starting that many threads. */
json_t *team_facts(int threads);
