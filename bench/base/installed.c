#include "bench/base/installed.h"

#include "bench/base/failure.h"

#include <string.h>

/* The first of the paths, taken from the program's folder, that exists. */
static char *beside_program(const char *const *paths) {
    g_autofree char *program = g_file_read_link(THIS_PROGRAM, NULL);
    if (!program)
        return NULL;
    g_autofree char *folder = g_path_get_dirname(program);
    for (; *paths; paths++) {
        g_autofree char *path = g_canonicalize_filename(*paths, folder);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&path);
    }
    return NULL;
}

char *installed_mpi_module(void) {
    return beside_program((const char *[]){"submax-mpi.so", "../lib/submax/submax-mpi.so", NULL});
}

static char *suite_folder(void) {
    return beside_program(
        (const char *[]){"share/submax/configs", "../share/submax/configs", "../configs", NULL});
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

char **installed_suite_names(void) {
    g_autofree char *folder = suite_folder();
    g_autoptr(GDir) listing = folder ? g_dir_open(folder, 0, NULL) : NULL;
    GPtrArray *names = g_ptr_array_new();
    for (const char *file; listing && (file = g_dir_read_name(listing));)
        if (g_str_has_suffix(file, ".yaml"))
            g_ptr_array_add(names, g_strndup(file, strlen(file) - strlen(".yaml")));
    g_ptr_array_sort(names, compare_names);
    g_ptr_array_add(names, NULL);
    return (char **)g_ptr_array_free(names, FALSE);
}

char *suite_locate(const char *path_or_name, GError **error) {
    bool is_file = g_file_test(path_or_name, G_FILE_TEST_EXISTS) &&
                   !g_file_test(path_or_name, G_FILE_TEST_IS_DIR);
    if (is_file || strpbrk(path_or_name, "/."))
        return g_strdup(path_or_name);
    g_auto(GStrv) names = installed_suite_names();
    if (!g_strv_contains((const char *const *)names, path_or_name)) {
        refuse_unknown(error, "suite", path_or_name, (const char *const *)names);
        return NULL;
    }
    g_autofree char *folder = suite_folder();
    return g_strdup_printf("%s/%s.yaml", folder, path_or_name);
}
