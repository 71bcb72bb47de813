#include "bench/cell/algorithms.h"

#include "bench/base/failure.h"
#include "bench/exact/exact.h"

static gboolean is_named(const void *algorithm, const void *name) {
    return g_str_equal(((const smx_algorithm *)algorithm)->name, name);
}

static void enrol(GPtrArray *all, const smx_algorithm *algorithm) {
    guint index;
    if (g_ptr_array_find_with_equal_func(all, algorithm->name, is_named, &index))
        all->pdata[index] = (void *)algorithm;
    else
        g_ptr_array_add(all, (void *)algorithm);
}

GPtrArray *algorithms_all(void) {
    GPtrArray *all = g_ptr_array_new();
    for (size_t i = 0; smx_algorithm_at(i); i++)
        enrol(all, smx_algorithm_at(i));
    enrol(all, exact_algorithm());
    for (size_t i = 0; addition_at(i); i++)
        if (addition_at(i)->role == ROLE_ALGORITHM)
            enrol(all, addition_at(i)->definition);
    return all;
}

GPtrArray *algorithm_names(void) {
    GPtrArray *names = algorithms_all();
    for (guint i = 0; i < names->len; i++)
        names->pdata[i] = (void *)((const smx_algorithm *)names->pdata[i])->name;
    g_ptr_array_add(names, NULL);
    return names;
}

const smx_algorithm *algorithm_find(const char *name, GError **error) {
    g_autoptr(GPtrArray) all = algorithms_all();
    guint index;
    if (g_ptr_array_find_with_equal_func(all, name, is_named, &index))
        return all->pdata[index];
    g_autoptr(GPtrArray) names = algorithm_names();
    refuse_unknown(error, "algorithm", name, (const char *const *)names->pdata);
    return NULL;
}
