/* The program's errors. Their codes are the statuses of a failed record. */
#pragma once

#include <glib.h>
#include <submax/base.h>

enum { EXIT_BAD_INPUT = 2 };

#define FAILURE failure_quark()
GQuark failure_quark(void);

enum {
    FAILURE_ERROR,
    FAILURE_TIMEOUT,
    FAILURE_OUT_OF_MEMORY,
    FAILURE_OVER_BUDGET,
    FAILURE_UNSUPPORTED,
    FAILURE_INVALID
};

/* Each of these sets the error and returns false. */
bool refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* "cannot ACTION PATH: " and the text of errno. */
bool refuse_errno(GError **error, const char *action, const char *path);
/* "unknown WHAT 'NAME'", with the nearest of the known names, which end with NULL. */
bool refuse_unknown(GError **error, const char *what, const char *name, const char *const *known);

/* Whether a call into the library succeeded; if not, passes its error on. */
bool library_ok(smx_status status, const smx_error *cause, GError **error);

/* The record status for an error of any domain. */
const char *failure_status(const GError *error);

/* Whether a status points to a fault, as opposed to a limit or a poor fit. */
bool status_is_fault(const char *status);
