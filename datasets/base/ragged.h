/* Rows of numbers of differing lengths, built one row after another. All zero is no rows. */
#pragma once

#include "datasets/base/memory.h"

typedef struct ragged {
    LIST(size_t) starts;
    LIST(uint32_t) members;
    size_t range; /* every member is below it */
} ragged;

void ragged_clear(ragged *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ragged, ragged_clear)

/* Adds to the row that is being built. */
bool ragged_push(ragged *self, size_t member, GError **error);
bool ragged_end_row(ragged *self, GError **error);
/* Also sorts the row and drops its repeats. */
bool ragged_end_set(ragged *self, GError **error);

size_t ragged_rows(const ragged *self);
smx_set ragged_row(const ragged *self, size_t row);
/* One offset for each row, and one for the end. */
const size_t *ragged_starts(const ragged *self);

/* Row i of the result, which must be empty at first, lists the rows that hold i. */
bool ragged_transpose(const ragged *self, ragged *result, GError **error);

/* Renumbers the members from 0, in their order and without gaps. */
bool ragged_compact(ragged *self, GError **error);
