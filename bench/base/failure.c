#include "bench/base/failure.h"

#include "datasets/base/nearest.h"
#include "datasets/instance/instance.h"

#include <errno.h>

G_DEFINE_QUARK(submax_failure, failure)

static const struct {
    const char *status;
    smx_status cause;
} failures[] = {
    [FAILURE_ERROR] = {"error", SMX_BAD_INPUT},
    [FAILURE_TIMEOUT] = {"timeout", SMX_CANCELLED},
    [FAILURE_OUT_OF_MEMORY] = {"out-of-memory", SMX_OUT_OF_MEMORY},
    [FAILURE_OVER_BUDGET] = {"over-budget", SMX_OVER_BUDGET},
    [FAILURE_UNSUPPORTED] = {"unsupported", SMX_UNSUPPORTED},
    [FAILURE_INVALID] = {"invalid", SMX_INVALID_SOLUTION},
};

bool refuse(GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(FAILURE, FAILURE_ERROR, format, arguments));
    va_end(arguments);
    return false;
}

bool refuse_errno(GError **error, const char *action, const char *path) {
    return refuse(error, "cannot %s %s: %s", action, path, g_strerror(errno));
}

bool refuse_unknown(GError **error, const char *what, const char *name, const char *const *known) {
    g_autofree char *message = unknown_name_message(what, name, known);
    return refuse(error, "%s", message);
}

bool library_ok(smx_status status, const smx_error *cause, GError **error) {
    if (status == SMX_OK)
        return true;
    int code = G_N_ELEMENTS(failures) - 1;
    while (code != FAILURE_ERROR && failures[code].cause != status)
        code--;
    g_set_error_literal(error, FAILURE, code,
                        cause->message[0] ? cause->message : "a callback failed and gave no cause");
    return false;
}

const char *failure_status(const GError *error) {
    if (g_error_matches(error, DATASETS_ERROR, DATASETS_OUT_OF_MEMORY))
        return failures[FAILURE_OUT_OF_MEMORY].status;
    return failures[error->domain == FAILURE ? error->code : FAILURE_ERROR].status;
}

bool status_is_fault(const char *status) {
    return g_str_equal(status, failures[FAILURE_ERROR].status) ||
           g_str_equal(status, failures[FAILURE_INVALID].status);
}
