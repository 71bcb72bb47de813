#include "bench/config/document.h"

#include "bench/base/failure.h"
#include "datasets/containers/content.h"

#include <string.h>
#include <yaml.h>

enum { MAX_BYTES = 16 << 20, MAX_DEPTH = 32, MAX_KEYS = 1000, MAX_MERGED = 64 };

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(yaml_event_t, yaml_event_delete)

struct document {
    char *path;
    GPtrArray *nodes; /* owns them all, since aliases share some */
    const node *root;
};

typedef struct reader {
    document *document;
    const char *text;
    yaml_parser_t parser;
    GHashTable *anchors; /* of finished nodes only, which rules out cycles */
} reader;

static void node_free(void *data) {
    node *self = data;
    g_free(self->text);
    g_clear_pointer(&self->items, g_ptr_array_unref);
    g_clear_pointer(&self->keys, g_ptr_array_unref);
    g_free(self);
}

static node *node_create(reader *self, node_kind kind, yaml_mark_t mark) {
    node *made = g_new(node, 1);
    *made = (node){.kind = kind, .path = self->document->path, .line = mark.line + 1};
    g_ptr_array_add(self->document->nodes, made);
    return made;
}

static bool next_event(reader *self, yaml_event_t *event, GError **error) {
    const yaml_parser_t *parser = &self->parser;
    if (yaml_parser_parse(&self->parser, event))
        return true;
    yaml_mark_t mark = parser->problem_mark;
    if (parser->error == YAML_READER_ERROR)
        for (size_t i = 0; i < parser->problem_offset; i++)
            mark.line += self->text[i] == '\n';
    char here = *g_utf8_offset_to_pointer(self->text, (glong)parser->problem_mark.index);
    const char *hint = parser->error == YAML_READER_ERROR ? "; save the file as UTF-8"
                       : here == '\t'                     ? "; indent with spaces, not tabs"
                                                          : "";
    g_autofree char *context =
        parser->context
            ? g_strdup_printf(" %s from line %zu", parser->context, parser->context_mark.line + 1)
            : g_strdup("");
    return node_refuse(node_create(self, NODE_SCALAR, mark), error, "not valid YAML: %s%s%s",
                       parser->problem ? parser->problem : "out of memory", context, hint);
}

static node *read_scalar(reader *self, const yaml_event_t *event, GError **error) {
    static const char *const nulls[] = {"", "~", "null", "Null", "NULL", NULL};
    node *scalar = node_create(self, NODE_SCALAR, event->start_mark);
    const char *text = (const char *)event->data.scalar.value;
    if (strlen(text) != event->data.scalar.length) {
        node_refuse(scalar, error, "a value holds a NUL character");
        return NULL;
    }
    scalar->quoted = event->data.scalar.style != YAML_PLAIN_SCALAR_STYLE;
    if (scalar->quoted || !g_strv_contains(nulls, text))
        scalar->text = g_strdup(text);
    return scalar;
}

static bool add_child(node *parent, node *child, GError **error) {
    if (parent->kind == NODE_LIST || parent->keys->len > parent->items->len) {
        g_ptr_array_add(parent->items, child);
        return true;
    }
    if (!child->text)
        return node_refuse(child, error, "a key must be a name");
    if (parent->keys->len == MAX_KEYS)
        return node_refuse(child, error, "a mapping may have at most %d keys", MAX_KEYS);
    const node *earlier = node_get(parent, child->text);
    if (earlier)
        return node_refuse(child, error, "'%s' is given twice; the first is on line %zu",
                           child->text, earlier->line);
    g_ptr_array_add(parent->keys, child);
    return true;
}

static bool inherit(node *map, const node *source, GError **error) {
    for (guint i = 0; i < source->keys->len; i++)
        if (!node_get(map, node_key(source, i)->text) &&
            !(add_child(map, source->keys->pdata[i], error) &&
              add_child(map, source->items->pdata[i], error)))
            return false;
    return true;
}

/* YAML's `<<: *anchor` brings the keys that a mapping lacks; of several, the first counts. */
static bool apply_merge(node *map, GError **error) {
    guint at = 0;
    while (at < map->keys->len && !g_str_equal(node_key(map, at)->text, "<<"))
        at++;
    if (at == map->keys->len)
        return true;
    const node *key = g_ptr_array_remove_index(map->keys, at);
    const node *sources = g_ptr_array_remove_index(map->items, at);
    for (guint i = 0, merged = 0; i < node_count(sources); i++) {
        if (node_item(sources, i)->kind != NODE_MAP)
            return node_refuse(key, error, "'<<' takes a mapping, or a list of mappings");
        merged += MAX(node_item(sources, i)->keys->len, 1);
        if (merged > MAX_MERGED)
            return node_refuse(key, error, "'<<' may merge at most %d keys", MAX_MERGED);
        if (!inherit(map, node_item(sources, i), error))
            return false;
    }
    return true;
}

static node *read_node(reader *self, const yaml_event_t *event, int depth, GError **error);

static node *read_children(reader *self, node_kind kind, yaml_mark_t mark, int depth,
                           GError **error) {
    node *parent = node_create(self, kind, mark);
    parent->items = g_ptr_array_new();
    parent->keys = g_ptr_array_new();
    if (depth > MAX_DEPTH) {
        node_refuse(parent, error, "lists and mappings may nest at most %d deep", MAX_DEPTH);
        return NULL;
    }
    for (;;) {
        g_auto(yaml_event_t) event = {0};
        if (!next_event(self, &event, error))
            return NULL;
        if (event.type == YAML_SEQUENCE_END_EVENT || event.type == YAML_MAPPING_END_EVENT)
            return apply_merge(parent, error) ? parent : NULL;
        node *child = read_node(self, &event, depth + 1, error);
        if (!child || !add_child(parent, child, error))
            return NULL;
    }
}

static node *anchored(reader *self, node *finished, const yaml_char_t *anchor) {
    if (finished && anchor)
        g_hash_table_insert(self->anchors, g_strdup((const char *)anchor), finished);
    return finished;
}

static node *read_node(reader *self, const yaml_event_t *event, int depth, GError **error) {
    yaml_mark_t mark = event->start_mark;
    if (event->type == YAML_SCALAR_EVENT)
        return anchored(self, read_scalar(self, event, error), event->data.scalar.anchor);
    if (event->type == YAML_SEQUENCE_START_EVENT)
        return anchored(self, read_children(self, NODE_LIST, mark, depth, error),
                        event->data.sequence_start.anchor);
    if (event->type == YAML_MAPPING_START_EVENT)
        return anchored(self, read_children(self, NODE_MAP, mark, depth, error),
                        event->data.mapping_start.anchor);
    const char *name = (const char *)event->data.alias.anchor;
    node *target = g_hash_table_lookup(self->anchors, name);
    if (!target)
        node_refuse(node_create(self, NODE_SCALAR, mark), error,
                    "the alias *%s names no anchor that ends before it", name);
    return target;
}

static bool read_root(reader *self, GError **error) {
    document *result = self->document;
    for (;;) {
        g_auto(yaml_event_t) event = {0};
        if (!next_event(self, &event, error))
            return false;
        if (event.type == YAML_STREAM_END_EVENT)
            return result->root || refuse(error, "%s: the file is empty", result->path);
        if (event.type == YAML_STREAM_START_EVENT || event.type == YAML_DOCUMENT_START_EVENT ||
            event.type == YAML_DOCUMENT_END_EVENT)
            continue;
        const node *root = read_node(self, &event, 0, error);
        if (!root)
            return false;
        if (root->kind == NODE_SCALAR && !root->text)
            continue;
        if (result->root)
            return node_refuse(root, error, "a second document begins; a file holds one suite");
        result->root = root;
    }
}

document *document_read(const char *path, GError **error) {
    size_t length = 0;
    g_autofree char *text = text_read_file(path, &length, error);
    if (!text)
        return NULL;
    if (length > MAX_BYTES) {
        refuse(error, "%s: a suite may have at most %d MiB", path, MAX_BYTES >> 20);
        return NULL;
    }
    g_autoptr(document) result = g_new0(document, 1);
    result->path = g_strdup(path);
    result->nodes = g_ptr_array_new_with_free_func(node_free);
    g_autoptr(GHashTable) anchors = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    reader self = {.document = result, .text = text, .anchors = anchors};
    if (!yaml_parser_initialize(&self.parser)) {
        refuse(error, "%s: out of memory", path);
        return NULL;
    }
    yaml_parser_set_input_string(&self.parser, (const unsigned char *)text, length);
    bool ok = read_root(&self, error);
    yaml_parser_delete(&self.parser);
    return ok ? g_steal_pointer(&result) : NULL;
}

void document_free(document *self) {
    if (!self)
        return;
    g_ptr_array_unref(self->nodes);
    g_free(self->path);
    g_free(self);
}

const node *document_root(const document *self) {
    return self->root;
}
