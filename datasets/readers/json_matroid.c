/* The "matroid" of our JSON. */
#include "datasets/readers/json_values.h"

static const size_t COUNT_BOUND = (size_t)1 << 53;

static bool read_capacities(const json_t *list, size_t length, constraint *out, GError **error) {
    if (!expect_array(list, "matroid.capacity", length, error))
        return false;
    for (size_t i = 0; i < json_array_size(list); i++) {
        size_t capacity;
        if (!expect_index(json_array_get(list, i), "matroid.capacity", COUNT_BOUND, &capacity,
                          error) ||
            !constraint_add_capacities(out, 1, capacity, error))
            return false;
    }
    return true;
}

static bool read_structure(const json_t *object, size_t n, constraint *out, GError **error) {
    const constraint_kind *kind = out->kind;
    g_autofree char *keys =
        g_strconcat("kind ", kind->rows_key, kind->has_capacities ? " capacity" : "", NULL);
    g_autofree char *path = g_strconcat("matroid.", kind->rows_key, NULL);
    const json_t *rows = json_object_get(object, kind->rows_key);
    const json_t *capacities = json_object_get(object, "capacity");
    if (!expect_object(object, "matroid", keys, error))
        return false;
    if (kind->rows_are_groups)
        return expect_rows(rows, path, ANY_LENGTH, kind->form, n, &out->rows, error) &&
               read_capacities(capacities, ragged_rows(&out->rows), out, error);
    if (kind->has_capacities)
        return read_capacities(capacities, ANY_LENGTH, out, error) &&
               expect_rows(rows, path, n, kind->form, out->capacities.count, &out->rows, error);
    return expect_rows(rows, path, n, kind->form, INT32_MAX, &out->rows, error) &&
           ragged_compact(&out->rows, error);
}

bool expect_matroid(const json_t *object, size_t n, constraint *out, GError **error) {
    const char *name = setting_text(object, "kind");
    if (!name || g_str_equal(name, "own"))
        return refuse_input(error, "matroid: expected an object with a kind, such as uniform");
    out->kind = table_find("matroid", constraint_kinds, name, error);
    if (!out->kind)
        return false;
    if (out->kind->rows_key)
        return read_structure(object, n, out, error);
    if (g_str_equal(name, "none"))
        return expect_object(object, "matroid", "kind", error);
    size_t rank;
    return expect_object(object, "matroid", "kind rank", error) &&
           expect_index(json_object_get(object, "rank"), "matroid.rank", COUNT_BOUND, &rank,
                        error) &&
           constraint_bound_size(out, rank, error);
}
