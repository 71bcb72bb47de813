/* The flags of `solve`. Most come from the tables of instance options and algorithms. */
#pragma once

#include "bench/cli/arguments.h"

#include <jansson.h>

typedef struct solve_flags {
    char *instance, *matroid, *algorithm;
    json_t *instance_options, *algorithm_options; /* objects of texts */
    gboolean json;
} solve_flags;

/* Also loads the plug-ins that the flags name, since their algorithms bring flags of their own. */
bool solve_flags_parse(solve_flags *self, const command_usage *usage, int argc, char **argv,
                       GError **error);
void solve_flags_clear(solve_flags *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(solve_flags, solve_flags_clear)
