/* The errors of datasets/. The functions that set one return false, to be returned in turn. */
#pragma once

#include <glib.h>
#include <submax/base.h>

#define DATASETS_ERROR datasets_error_quark()
GQuark datasets_error_quark(void);
enum { DATASETS_BAD_INPUT, DATASETS_OUT_OF_MEMORY, DATASETS_UNAVAILABLE };

/* Macros, so that compilers and analyzers see the false. */
#define datasets_fail(error, code, ...)                                                            \
    (g_set_error(error, DATASETS_ERROR, code, __VA_ARGS__), datasets_failed())
#define refuse_input(error, ...) datasets_fail(error, DATASETS_BAD_INPUT, __VA_ARGS__)

static inline bool datasets_failed(void) {
    return false;
}

/* Whether a call of the library succeeded; if not, its message becomes the error. */
bool library_succeeded(smx_status status, const smx_error *cause, GError **error);
