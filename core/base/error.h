#pragma once

#include <stdarg.h>
#include <submax/base.h>

void smx_error_format(smx_error *error, smx_status status, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));
void smx_error_set(smx_error *error, smx_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Words the failure that a callback of the "objective" or "matroid" returned. */
smx_status smx_callback_error(smx_error *error, smx_status status, const char *whose);

/* For `return SMX_FAIL(…)`. A macro, so that analyzers see which status comes back. */
#define SMX_FAIL(error, status, ...)                                                               \
    (smx_error_set(error, status, __VA_ARGS__), (smx_status)(status))
#define SMX_FAIL_MEMORY(error) SMX_FAIL(error, SMX_OUT_OF_MEMORY, "out of memory")
