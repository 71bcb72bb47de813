/* The input's own ids of the elements 0, 1, 2… All zero means that they are those very numbers. */
#pragma once

#include <glib.h>
#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct id_table {
    int64_t first;       /* consecutive integers from here, unless one of the others is set */
    int64_t *numbers;    /* rising integers */
    GPtrArray *names;    /* any text */
    GHashTable *of_name; /* the inverse of `names` */
    bool has_text;       /* some name is not an integer */
} id_table;

void ids_clear(id_table *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(id_table, ids_clear)

/* The index of a name; a new name gets the next one. */
uint32_t ids_intern(id_table *self, const char *name);
size_t ids_interned(const id_table *self);

bool ids_find(const id_table *self, size_t n, const char *name, uint32_t *index);

/* Both are new. */
json_t *ids_json(const id_table *self, size_t index);
char *ids_text(const id_table *self, size_t index);

/* Whether the text is the one plain spelling of a 64-bit integer: 7 and -7, not 07 or +7. */
bool parse_plain_integer(const char *text, size_t length, int64_t *value);

/* For qsort, on int64_t. */
int compare_integers(const void *left, const void *right);
