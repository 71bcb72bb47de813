/* Plug-ins: shared objects that add algorithms, objectives or matroids to the submax program.
 * A plug-in defines `submax_plugin`; the program supplies every smx_ function. */
#ifndef SUBMAX_PLUGIN_H
#define SUBMAX_PLUGIN_H

#include <submax/algorithm.h>

/* `keys` lists what a suite may say about an objective or matroid, as "name" if it is required and
 * "name=default" if not, and ends with NULL; NULL for none. `create` gets their values in the same
 * order, valid during the call. The key "file" is special: its value arrives as an absolute path,
 * and the file's content is part of each cell's identity. */

typedef struct smx_plugin_objective {
    size_t size;
    const char *name;
    const char *const *keys;
    smx_status (*create)(const char *const *values, smx_objective **objective, smx_error *error);
} smx_plugin_objective;

typedef struct smx_plugin_matroid {
    size_t size;
    const char *name;
    const char *const *keys;
    smx_status (*create)(size_t n, const char *const *values, smx_matroid **matroid,
                         smx_error *error);
} smx_plugin_matroid;

/* Each list ends with NULL; NULL for none. */
typedef struct smx_plugin {
    size_t size;
    const smx_algorithm *const *algorithms;
    const smx_plugin_objective *const *objectives;
    const smx_plugin_matroid *const *matroids;
} smx_plugin;

SMX_API const smx_plugin submax_plugin;

#endif
