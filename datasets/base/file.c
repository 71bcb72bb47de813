#include "datasets/base/file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "datasets/base/memory.h"

char *file_resolve(const char *path, const char *folder) {
    if (!folder || g_path_is_absolute(path))
        return g_strdup(path);
    return g_build_filename(folder, path, NULL);
}

const char *path_for_name(const char *path) {
    bool elsewhere = g_path_is_absolute(path) || g_str_has_prefix(path, "../");
    return elsewhere ? strrchr(path, '/') + 1 : path + (g_str_has_prefix(path, "./") ? 2 : 0);
}

static bool refuse_unreadable(const char *path, int cause, GError **error) {
    return refuse_input(error, "%s: cannot read the file: %s", path, g_strerror(cause));
}

static bool measure(const char *path, size_t *length, GError **error) {
    struct stat facts;
    if (stat(path, &facts) != 0)
        return refuse_unreadable(path, errno, error);
    if (S_ISDIR(facts.st_mode))
        return refuse_input(error, "%s: this is a folder, not a file", path);
    /* Input is read more than once: for a record's key, and by each worker. */
    if (!S_ISREG(facts.st_mode))
        return refuse_input(error, "%s: a pipe or device cannot be read twice; save it to a file",
                            path);
    *length = (size_t)facts.st_size;
    if (*length > MAX_FILE_BYTES)
        return refuse_input(error, "%s: the file is larger than the limit of %zu GiB", path,
                            MAX_FILE_BYTES >> 30);
    return memory_fits((double)*length, path, error);
}

char *file_read_bytes(const char *path, size_t *length, GError **error) {
    if (!measure(path, length, error))
        return NULL;
    g_autofree char *bytes = memory_allocate(*length + 1, 1, error);
    if (!bytes)
        return NULL;
    FILE *file = fopen(path, "rbe");
    *length = file ? fread(bytes, 1, *length, file) : 0;
    bool complete = (file && !ferror(file)) || refuse_unreadable(path, errno, error);
    if (file)
        fclose(file);
    return complete ? g_steal_pointer(&bytes) : NULL;
}

char *checksum_of_bytes(const char *bytes, size_t length) {
    return g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)bytes, length);
}

char *checksum_of_file(const char *path, GError **error) {
    size_t length;
    g_autofree char *bytes = file_read_bytes(path, &length, error);
    return bytes ? checksum_of_bytes(bytes, length) : NULL;
}
