/* The matroids that a user can ask for, and the ways to get each: from a file or from a seed. */
#pragma once

#include "datasets/catalogue/catalogue.h"
#include "datasets/model/data.h"

/* What a matroid is made from. */
typedef struct matroid_input {
    const data *ground;     /* the instance */
    const json_t *settings; /* complete */
    const char *source;     /* a file's or dataset's name, as typed */
    const char *folder;
} matroid_input;

typedef bool matroid_maker(const matroid_input *input, constraint *out, GError **error);

typedef struct matroid_kind {
    const char *name, *summary;
    const parameter *parameters;

    /* The rest is for kinds with a structure. */
    const char *source_key; /* the parameter that names a file */
    matroid_maker *read, *draw;
} matroid_kind;

/* Ends with a NULL name. */
extern const matroid_kind matroid_kinds[];

const matroid_kind *matroid_kind_named(const char *name);

/* A NULL request means the data's own. */
smx_matroid *matroid_build(const data *ground, const json_t *request, const char *folder,
                           GError **error);

/* The settings that count, with defaults. A structure's source is always set, perhaps to "random".
 */
json_t *matroid_request_complete(const json_t *request);
const catalogue_entry *matroid_request_dataset(const json_t *request);

/* The new path of a source that is a file; NULL if it is a dataset or a label column. */
char *matroid_source_path(const matroid_kind *kind, const char *source, const char *folder);

matroid_maker read_partition, read_graphic, read_laminar, read_transversal, read_linear;
matroid_maker draw_partition, draw_graphic, draw_laminar, draw_transversal, draw_linear;
