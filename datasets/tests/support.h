#pragma once

#include <string.h>

#include "core/tests/support/testing.h"
#include "datasets/instance/instance.h"
#include "datasets/instance/source.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(smx_matroid, smx_matroid_free)

/* cmocka's group set-up and tear-down: the tests run in an empty folder, which has the cache. */
int enter_scratch(void **state);
int leave_scratch(void **state);

void save_text(const char *name, const char *text);

/* From the command line's INSTANCE and SPEC. With a NULL `error`, failure fails the test.
 * `settings` are further options, as in "objective=dicut,label=2". */
json_t *request_of(const char *text, const char *settings, GError **error);
data *load_data(const char *text, const char *settings, GError **error);
instance *load_instance(const char *text, const char *settings, GError **error);
smx_matroid *load_matroid(const instance *ground, const char *spec, GError **error);

/* All that the data holds, on a line: "rudy m=1 ids 1 2 | 1>2:1". */
char *dump_data(const data *source);

/* A set is the bits of a mask. */
size_t unpack_mask(unsigned mask, smx_element *set);
double value_of_mask(const instance *self, unsigned mask);
bool mask_is_independent(const smx_matroid *matroid, unsigned mask);

void assert_error_says(const GError *error, const char *fragment);
