/* What the built-in matroids share: each is defined by its cursor alone. */
#pragma once

#include "matroids/matroid.h"

/* The data of a built-in matroid, which its cursor's `create` receives. */
typedef struct smx_builtin {
    size_t n, rank;
    const smx_matroid_cursor_ops *cursor;
    smx_limits limits; /* uniform, partition and laminar */
    smx_lists lists;   /* graphic, transversal and linear */
} smx_builtin;

smx_status smx_builtin_start(size_t n, const smx_matroid_cursor_ops *cursor, smx_builtin **builtin,
                             smx_matroid **matroid, smx_error *error);

/* Makes the matroid if `status` is SMX_OK. Takes the data over, and frees it on any failure. */
smx_status smx_builtin_finish(smx_builtin *builtin, smx_status status, smx_matroid **matroid,
                              smx_error *error);

/* Checks and copies a list for each element, without repeats. NULL starts: two items each.
 * `noun` names an item in messages. */
smx_status smx_builtin_copy_lists(smx_builtin *builtin, const size_t *starts, const uint32_t *items,
                                  size_t bound, const char *noun, smx_error *error);

static inline smx_set smx_list_of(const smx_lists *lists, smx_element element) {
    size_t start = lists->starts[element];
    return (smx_set){lists->items + start, lists->starts[element + 1] - start};
}
