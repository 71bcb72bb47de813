#include "datasets/tests/support.h"

#include <ftw.h>
#include <stdio.h>
#include <unistd.h>

int enter_scratch(void **state) {
    char *folder = *state = g_dir_make_tmp("submax-test-XXXXXX", NULL);
    return folder && g_setenv("XDG_CACHE_HOME", folder, TRUE) ? chdir(folder) : -1;
}

static int remove_entry(const char *path, const struct stat *facts G_GNUC_UNUSED,
                        int kind G_GNUC_UNUSED, struct FTW *place G_GNUC_UNUSED) {
    return remove(path);
}

int leave_scratch(void **state) {
    g_autofree char *folder = *state;
    return nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

void save_text(const char *name, const char *text) {
    FILE *file = fopen(name, "w");
    assert_true(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static void *pass_on(void *result, GError *cause, GError **error) {
    assert_true(!result != !cause);
    if (cause && !error)
        fail_msg("%s", cause->message);
    if (cause)
        g_propagate_error(error, cause);
    return result;
}

json_t *request_of(const char *text, const char *settings, GError **error) {
    GError *cause = NULL;
    json_t *request = instance_request_parse(text, &cause);
    assert_true(!request || settings_parse(request, settings ? settings : "", NULL));
    return pass_on(request, cause, error);
}

data *load_data(const char *text, const char *settings, GError **error) {
    GError *cause = NULL;
    json_auto_t *request = request_of(text, settings, &cause);
    data *result = request ? source_load(request, NULL, &cause) : NULL;
    return pass_on(result, cause, error);
}

instance *load_instance(const char *text, const char *settings, GError **error) {
    GError *cause = NULL;
    json_auto_t *request = request_of(text, settings, &cause);
    instance *result = request ? instance_load(request, NULL, 1, &cause) : NULL;
    return pass_on(result, cause, error);
}

smx_matroid *load_matroid(const instance *ground, const char *spec, GError **error) {
    GError *cause = NULL;
    json_auto_t *request = matroid_request_parse(spec, &cause);
    smx_matroid *result = request ? instance_matroid(ground, request, NULL, &cause) : NULL;
    return pass_on(result, cause, error);
}

static void dump_id(GString *text, const char *before, const data *source, size_t element) {
    g_autofree char *id = ids_text(&source->ids, element);
    g_string_append_printf(text, "%s%s", before, id);
}

static void dump_content(GString *text, const data *source) {
    for (size_t i = 0; source->shape == SHAPE_GRAPH && i < source->edges.count; i++) {
        dump_id(text, " ", source, source->edges.at[i].from);
        dump_id(text, ">", source, source->edges.at[i].to);
        g_string_append_printf(text, ":%.15g", source->edges.at[i].weight);
    }
    for (size_t row = 0; row < ragged_rows(&source->sets); row++) {
        smx_set set = ragged_row(&source->sets, row);
        g_string_append(text, " {");
        for (size_t i = 0; i < set.count; i++)
            g_string_append_printf(text, "%s%u", i ? "," : "", set.elements[i]);
        g_string_append_c(text, '}');
    }
    if (source->shape == SHAPE_SIMILARITY)
        g_string_append(text, " similar");
    for (size_t i = 0; i < source->matrix.rows; i++)
        for (size_t j = 0; j < source->matrix.columns; j++)
            g_string_append_printf(text, "%s%.15g", j ? "," : " ",
                                   matrix_get(&source->matrix, i, j));
}

char *dump_data(const data *source) {
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s m=%zu ids", source->format, source->m);
    for (size_t i = 0; i < source->n; i++)
        dump_id(text, " ", source, i);
    dump_content(g_string_append(text, " |"), source);
    for (size_t i = 0; i < source->labels.members.count; i++)
        g_string_append_printf(text, "%s %u", i ? "" : " labels", source->labels.members.at[i]);
    return g_string_free(text, FALSE);
}

size_t unpack_mask(unsigned mask, smx_element *set) {
    size_t count = 0;
    for (; mask; mask &= mask - 1)
        set[count++] = (smx_element)__builtin_ctz(mask);
    return count;
}

double value_of_mask(const instance *self, unsigned mask) {
    smx_element set[32];
    double value;
    assert_ok(
        smx_objective_value(instance_objective(self), set, unpack_mask(mask, set), &value, NULL));
    return value;
}

bool mask_is_independent(const smx_matroid *matroid, unsigned mask) {
    smx_element set[32];
    bool answer;
    assert_ok(smx_matroid_independent(matroid, set, unpack_mask(mask, set), &answer, NULL));
    return answer;
}

void assert_error_says(const GError *error, const char *fragment) {
    if (!error || !strstr(error->message, fragment))
        fail_msg("expected an error with '%s', got: %s", fragment, error ? error->message : "none");
}
