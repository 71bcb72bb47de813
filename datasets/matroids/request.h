/* A request such as {"kind": "uniform", "rank": "10"}. Each function does for it what its
 * namesake in instance/instance.h does for an instance. */
#pragma once

#include <glib.h>
#include <jansson.h>
#include <stdbool.h>

json_t *matroid_request_parse(const char *text, GError **error);
bool matroid_request_check(const json_t *request, const char **key, GError **error);
char *matroid_request_name(const json_t *request);
char *matroid_request_family(const json_t *request);
char *matroid_request_fingerprint(const json_t *request, const char *folder, GError **error);

bool matroid_request_reads_file(const json_t *request, const char *folder);
