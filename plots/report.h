/* Records in; figures, summaries and index.html out. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define REPORT_DEFAULT_FIGURES 8

typedef struct report_options {
    const char *out;   /* the folder to write into; NULL: the first result folder */
    const char *match; /* draw only figures with this in their name or subject; NULL: any */
    unsigned figures;  /* at most this many of each kind */
} report_options;

/* Reads the result folders (NULL-terminated), writes the report, and returns the path of its
 * index.html. Without gnuplot the page has no figures, and a note on standard error says so. */
char *report_write(const char *const *folders, const report_options *options, GError **error);
