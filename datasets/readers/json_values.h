/* Checked access to parsed JSON. `path` names the value in messages: "objective.edges". */
#pragma once

#include "datasets/model/data.h"

/* An object without other keys than these, which single spaces separate. */
bool expect_object(const json_t *value, const char *path, const char *keys, GError **error);

/* Pass ANY_LENGTH for no demand. */
#define ANY_LENGTH SIZE_MAX
bool expect_array(const json_t *value, const char *path, size_t length, GError **error);

/* A whole number below `bound`. */
bool expect_index(const json_t *value, const char *path, size_t bound, size_t *index,
                  GError **error);

/* Appends an array of numbers. */
bool expect_numbers(const json_t *value, const char *path, size_t length, number_list *numbers,
                    GError **error);

/* Appends an array of rows whose members are below `bound`. */
bool expect_rows(const json_t *value, const char *path, size_t length, row_form form, size_t bound,
                 ragged *rows, GError **error);

/* The document's "matroid". */
bool expect_matroid(const json_t *object, size_t n, constraint *out, GError **error);
