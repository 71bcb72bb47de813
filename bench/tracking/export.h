/* Records in other tools' formats. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

typedef enum metric { METRIC_TIME = 1, METRIC_QUERIES = 2, METRIC_VALUE = 4 } metric;

typedef struct export_request {
    const char *path;
    const char *build; /* the start of an id or commit; may be NULL */
    unsigned metrics;  /* for github-action */
} export_request;

/* A row for each record, of every build unless one is named. */
bool export_csv(const export_request *request, FILE *out, GError **error);

/* These two take the cells that succeeded in one build, by default the last. */
bool export_google_benchmark(const export_request *request, FILE *out, GError **error);
bool export_github_action(const export_request *request, FILE *out, GError **error);
