/* What stands above the data: titles, and the names of a table's columns. */
#pragma once

#include "datasets/readers/values.h"

/* From a sample of rows. */
typedef struct column {
    char *name; /* NULL if the table has no header */
    size_t numbers, fractions, texts;
    field first;
    size_t like_first; /* values equal to the first, itself included */
} column;

typedef struct heading {
    size_t width; /* of most rows */
    column *columns;
    size_t rows; /* sampled */
    bool named;
} heading;

void heading_clear(heading *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(heading, heading_clear)

/* Reads the heading of a table, and stops before its first row of data. */
bool heading_read(scanner *in, heading *self, data *out);

/* The next row, which must have the table's width. */
bool heading_next_row(scanner *in, const heading *self);

/* After the last row: whether all went well and there were `rows` > 0. */
bool heading_finish(scanner *in, size_t rows, data *out);

bool column_is_numeric(const column *self);
bool column_is_named(const column *self, const char *words);

/* Whether two columns have names like "source" and "target"; if so, sets `ends` to them. */
bool heading_names_edges(const heading *self, size_t ends[2]);

/* For formats of numbers alone: reads the first row that starts with one. `out` may be NULL. */
bool scan_past_titles(scanner *in, data *out);
