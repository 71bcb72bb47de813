/* A YAML file as a tree that remembers its lines. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum node_kind { NODE_SCALAR, NODE_LIST, NODE_MAP } node_kind;

typedef struct node {
    node_kind kind;
    const char *path;
    size_t line;
    char *text;       /* a scalar's; NULL if it is YAML's null */
    bool quoted;      /* a scalar's */
    GPtrArray *items; /* a list's items, or a map's values */
    GPtrArray *keys;  /* a map's: distinct scalars */
} node;

typedef struct document document;

/* Refuses duplicate keys, cyclic aliases, and files far larger or deeper than any suite. */
document *document_read(const char *path, GError **error);
void document_free(document *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(document, document_free)

const node *document_root(const document *self);

/* A map's value; NULL if it lacks the key. */
const node *node_get(const node *map, const char *key);
const node *node_key(const node *map, guint index);

/* Treats anything but a list as a list of one. */
guint node_count(const node *self);
const node *node_item(const node *self, guint index);

/* Puts the node's file and line before the error's message, and returns false. */
bool node_blame(const node *self, GError **error);
bool node_refuse(const node *self, GError **error, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* The text of what must be a single value of that key. */
const char *node_text(const node *self, const char *key, GError **error);
