/* A table as data, and the formats that it is written in. Texts are static or interned. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct field {
    const char *text;
    double number; /* what it sorts by; NaN for text, or a missing number */
} field;

typedef struct column {
    const char *name;
    bool numeric;
} column;

typedef struct table {
    const char *id, *title, *note;
    GArray *columns;
    GArray *fields; /* row by row */
    size_t rows;
} table;

table *table_new(const char *id, const char *title, const char *note);
void table_free(table *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(table, table_free)

/* Each row names the same columns in the same order. */
void table_row(table *self);
void table_text(table *self, const char *name, const char *text);
void table_number(table *self, const char *name, double number, const char *text);

/* Call after the last row. */
void table_drop_empty_columns(table *self);

static inline column table_column(const table *self, size_t index) {
    return g_array_index(self->columns, column, index);
}

static inline field table_field(const table *self, size_t row, size_t index) {
    return g_array_index(self->fields, field, row * self->columns->len + index);
}

typedef void table_writer(GString *out, const table *self);
table_writer table_write_html, table_write_markdown, table_write_latex;

/* Appends text that a browser shows as it is, within an element or a quoted attribute. */
void html_append(GString *out, const char *text);
