#include "bench/sweep/rehearsal.h"

#include "bench/base/failure.h"
#include "datasets/instance/instance.h"

#include <submax/submax.h>

/* An algorithm checks its options before it reports any progress of its own. */
static bool only_start(void *calls, const char *phase G_GNUC_UNUSED,
                       double fraction G_GNUC_UNUSED) {
    return ++*(int *)calls < 20;
}

/* On a problem of no elements. Any other failure is a matter of the problem. */
static bool rehearse_contender(const contender *who, GError **error) {
    if (addition_find(ROLE_ALGORITHM, who->algorithm->name) ||
        json_object_size(who->parameters) == 0)
        return true;
    g_autoptr(smx_settings) settings = contender_settings(who, 1, contender_seed(who), error);
    if (!settings)
        return false;
    int calls = 0;
    smx_settings_set_progress(settings, only_start, &calls);
    smx_objective *objective = NULL;
    smx_matroid *matroid = NULL;
    smx_result *result = NULL;
    smx_error cause;
    bool refused = smx_objective_cut(0, NULL, 0, &objective, NULL) == SMX_OK &&
                   smx_matroid_uniform(0, 0, &matroid, NULL) == SMX_OK &&
                   smx_solve(objective, matroid, settings, &result, &cause) == SMX_BAD_INPUT;
    smx_result_free(result);
    smx_matroid_free(matroid);
    smx_objective_free(objective);
    return !refused || refuse(error, "%s: %s", who->source, cause.message);
}

/* Sizes and seeds sweep by the thousand, so one of each family stands for the others. */
static bool is_first_of_kind(GHashTable *seen, const spec *item) {
    const char *generator = record_text(item->request, "generator");
    const char *kind = generator ? generator : record_text(item->request, "kind");
    return item->reads_file || !kind ||
           g_hash_table_add(seen, generator ? g_strdup(generator)
                                            : g_strndup(item->family, strcspn(item->family, ",")));
}

static bool rehearse_problems(const suite_entry *entry, const char *folder, GError **error) {
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) matroids = g_ptr_array_new();
    json_auto_t *requests = json_array();
    for (guint i = 0; i < entry->matroids->len; i++) {
        spec *matroid = entry->matroids->pdata[i];
        if (matroid->addition || !is_first_of_kind(seen, matroid))
            continue;
        g_ptr_array_add(matroids, matroid);
        json_array_append(requests, matroid->request ? matroid->request : json_null());
    }
    for (guint i = 0; i < entry->instances->len; i++) {
        const spec *data = entry->instances->pdata[i];
        size_t culprit;
        if (!is_first_of_kind(seen, data) ||
            instance_rehearse(data->addition ? NULL : data->request, requests, folder, &culprit,
                              error))
            continue;
        const spec *blamed = culprit < matroids->len ? matroids->pdata[culprit] : data;
        g_prefix_error(error, "%s: %s%s", blamed->source ? blamed->source : data->source,
                       blamed == data ? "" : data->name, blamed == data ? "" : ": ");
        return false;
    }
    return true;
}

bool suite_rehearse(const suite *source, GError **error) {
    g_autoptr(GHashTable) rehearsed = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < source->entries->len; i++) {
        const suite_entry *entry = source->entries->pdata[i];
        /* Entries share the suite's list, unless they have their own. */
        guint contenders =
            g_hash_table_add(rehearsed, entry->contenders) ? entry->contenders->len : 0;
        for (guint k = 0; k < contenders; k++)
            if (!rehearse_contender(entry->contenders->pdata[k], error))
                return false;
        if (!rehearse_problems(entry, source->folder, error))
            return false;
    }
    return true;
}
