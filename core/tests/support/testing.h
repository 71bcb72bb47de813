/* cmocka, with what it needs included first, and assertions on doubles. */
#pragma once

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>
#include <submax/submax.h>

#define assert_ok(call) assert_int_equal(call, SMX_OK)

/* For a call that reports to a variable named `error`. */
#define assert_refused(call, words)                                                                \
    do {                                                                                           \
        assert_int_equal(call, SMX_BAD_INPUT);                                                     \
        assert_non_null(strstr(error.message, words));                                             \
    } while (0)

/* Both allow a relative error of 1e-9, and fail on NaN. */
#define assert_close(a, b) check_order(a, b, true, __FILE__, __LINE__)
#define assert_at_least(a, b) check_order(a, b, false, __FILE__, __LINE__)

static inline void check_order(double a, double b, bool equal, const char *file, int line) {
    double slack = 1e-9 * fmax(1, fmax(fabs(a), fabs(b)));
    if (a >= b - slack && (!equal || a <= b + slack))
        return;
    print_error("%.17g is not %s %.17g\n", a, equal ? "close to" : "at least", b);
    _fail(file, line);
}
