#include "bench/config/expand.h"

#include <string.h>

static bool parse_range(const node *scalar, guint64 *first, guint64 *last) {
    g_auto(GStrv) ends = g_strsplit(scalar->text, "..", 2);
    return !scalar->quoted && g_strv_length(ends) == 2 &&
           g_ascii_string_to_unsigned(g_strstrip(ends[0]), 10, 0, G_MAXINT64, first, NULL) &&
           g_ascii_string_to_unsigned(g_strstrip(ends[1]), 10, 0, G_MAXINT64, last, NULL);
}

static bool append_value(json_t *texts, const node *scalar, const char *key, GError **error) {
    const char *text = node_text(scalar, key, error);
    if (!text)
        return false;
    /* YAML reads [1,000] as two numbers. */
    if (json_array_size(texts) > 0 && !scalar->quoted && text[0] == '0' && strlen(text) == 3 &&
        g_ascii_isdigit(text[1]) && g_ascii_isdigit(text[2]))
        return node_refuse(scalar, error, "'%s' lists %s; write numbers without commas", key, text);
    guint64 first, last;
    if (!parse_range(scalar, &first, &last))
        return json_array_append_new(texts, json_string(text)) == 0;
    if (first > last)
        return node_refuse(scalar, error, "the range %s of '%s' is empty", text, key);
    if (last - first + json_array_size(texts) >= MAX_COMBINATIONS)
        return node_refuse(scalar, error, "'%s' has more than %d values", key, MAX_COMBINATIONS);
    for (guint64 number = first; number <= last; number++)
        json_array_append_new(texts, json_sprintf("%" G_GUINT64_FORMAT, number));
    return true;
}

json_t *expand_values(const node *value, const char *key, GError **error) {
    if (node_count(value) == 0) {
        node_refuse(value, error, "the list of '%s' is empty", key);
        return NULL;
    }
    json_auto_t *texts = json_array();
    for (guint i = 0; i < node_count(value); i++)
        if (!append_value(texts, node_item(value, i), key, error))
            return NULL;
    return json_incref(texts);
}

static json_t *multiply(const json_t *partials, const char *key, const json_t *texts) {
    json_t *product = json_array();
    for (size_t i = 0; i < json_array_size(partials); i++)
        for (size_t j = 0; j < json_array_size(texts); j++) {
            json_t *longer = json_copy(json_array_get(partials, i));
            json_object_set(longer, key, json_array_get(texts, j));
            json_array_append_new(product, longer);
        }
    return product;
}

json_t *expand_entry(const node *map, const char *const *skipped, GError **error) {
    json_auto_t *combinations = json_pack("[{}]");
    for (guint i = 0; i < map->keys->len; i++) {
        const char *key = node_key(map, i)->text;
        if (g_strv_contains(skipped, key))
            continue;
        json_auto_t *texts = expand_values(map->items->pdata[i], key, error);
        if (!texts)
            return NULL;
        if (json_array_size(combinations) * json_array_size(texts) > MAX_COMBINATIONS) {
            node_refuse(map, error, "this entry has more than %d combinations", MAX_COMBINATIONS);
            return NULL;
        }
        json_auto_t *shorter = combinations;
        combinations = multiply(shorter, key, texts);
    }
    return json_incref(combinations);
}

double count_values(const node *value) {
    double count = 0;
    for (guint i = 0; i < node_count(value); i++) {
        const node *item = node_item(value, i);
        guint64 first, last;
        count += item->text && parse_range(item, &first, &last) && first <= last
                     ? (double)(last - first) + 1
                     : 1;
    }
    return count;
}

double count_entries(const node *entries, const char *const *skipped) {
    double count = 0;
    for (guint i = 0; i < node_count(entries); i++) {
        const node *entry = node_item(entries, i);
        double product = 1;
        for (guint k = 0; entry->kind == NODE_MAP && k < entry->keys->len; k++)
            if (!g_strv_contains(skipped, node_key(entry, k)->text))
                product *= count_values(entry->items->pdata[k]);
        count += product;
    }
    return count;
}
