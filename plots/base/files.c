#include "plots/base/files.h"

#include <errno.h>

bool folder_make(const char *folder, GError **error) {
    if (g_mkdir_with_parents(folder, 0777) == 0)
        return true;
    int cause = errno;
    g_set_error(error, G_FILE_ERROR, (int)g_file_error_from_errno(cause), "cannot create %s: %s",
                folder, g_strerror(cause));
    return false;
}

bool file_write(const char *folder, const char *name, const GString *text, GError **error) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return g_file_set_contents(path, text->str, (gssize)text->len, error);
}

char *file_read(const char *folder, const char *name) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    char *text = NULL;
    g_file_get_contents(path, &text, NULL, NULL);
    return text;
}
