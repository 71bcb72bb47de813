/* A checked request for an instance or a matroid, built in or from a plug-in. No data is parsed. */
#pragma once

#include "bench/cell/plugins.h"

typedef struct spec {
    json_t *request; /* as in datasets/instance.h; NULL for an instance's own matroid */
    char *name, *family, *fingerprint;
    bool reads_file;
    char *source;             /* "FILE:LINE" in a suite, or NULL */
    const addition *addition; /* NULL if built in */
} spec;

/* The request for a text such as "G22", "uniform:10", "own", or a plug-in's "NAME:KEY=VALUE,…". */
json_t *request_parse(role which, const char *text, GError **error);

/* The plug-in's objective or matroid that a request names, or NULL. */
const addition *request_addition(role which, const json_t *request);

/* Paths start at `folder`, which is absolute or NULL. On failure `*key` is the request's key to
 * blame, if there is one. */
spec *spec_create(role which, json_t *request, const char *folder, const char **key,
                  GError **error);
spec *spec_own_matroid(void);
void spec_free(spec *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(spec, spec_free)
