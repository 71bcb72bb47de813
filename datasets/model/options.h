/* The options that any instance may have. */
#pragma once

#include "datasets/base/parameters.h"

/* The keys that any instance may have, which are also flags. Ends with a NULL name. */
typedef parameter instance_option;
extern const instance_option instance_options[];

/* An option that our JSON keeps in its "objective", under `key`. */
typedef struct stored_option {
    const char *key, *option;
} stored_option;

/* Ends with a NULL key. */
extern const stored_option stored_options[];

/* As settings_check. `more` is NULL, or two further tables, of which the second may be NULL. */
bool options_check(const json_t *options, const parameter *const *more, const char **key,
                   GError **error);
