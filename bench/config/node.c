#include "bench/config/document.h"

#include "bench/base/failure.h"

const node *node_key(const node *map, guint index) {
    return map->keys->pdata[index];
}

const node *node_get(const node *map, const char *key) {
    for (guint i = 0; map->kind == NODE_MAP && i < map->items->len; i++)
        if (g_strcmp0(node_key(map, i)->text, key) == 0)
            return map->items->pdata[i];
    return NULL;
}

guint node_count(const node *self) {
    return self->kind == NODE_LIST ? self->items->len : 1;
}

const node *node_item(const node *self, guint index) {
    return self->kind == NODE_LIST ? self->items->pdata[index] : self;
}

bool node_blame(const node *self, GError **error) {
    g_prefix_error(error, "%s:%zu: ", self->path, self->line);
    return false;
}

bool node_refuse(const node *self, GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(FAILURE, FAILURE_ERROR, format, arguments));
    va_end(arguments);
    return node_blame(self, error);
}

const char *node_text(const node *self, const char *key, GError **error) {
    if (self->kind != NODE_SCALAR)
        node_refuse(self, error, "'%s' takes a single value here, not a %s", key,
                    self->kind == NODE_LIST ? "list" : "mapping");
    else if (!self->text && g_ascii_isdigit(*key))
        node_refuse(self, error,
                    "a stray '%s' follows a comma; write a number without one, and a list in [ ]",
                    key);
    else if (!self->text)
        node_refuse(self, error, "'%s' has no value", key);
    return self->text;
}
