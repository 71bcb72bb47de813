#include "datasets/base/file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "datasets/base/memory.h"

char *file_resolve(const char *path, const char *folder) {
    if (!folder || g_path_is_absolute(path) || g_str_equal(path, STANDARD_INPUT))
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

/* From a stream's path to its GBytes; NULL while streams are refused. */
static GHashTable *streams;

void file_accept_streams(void) {
    streams = streams ? streams : g_hash_table_new(g_str_hash, g_str_equal);
}

static GBytes *drain(FILE *stream, const char *path, GError **error) {
    /* It is held twice, and must leave room for its data. */
    double most = MIN((double)MAX_FILE_BYTES, memory_limit() / 4);
    LIST(char) bytes = {0};
    bool ok = true;
    while (ok && !feof(stream) && (ok = list_reserve(bytes, bytes.count + (1 << 16), error))) {
        bytes.count += fread(bytes.at + bytes.count, 1, 1 << 16, stream);
        if (ferror(stream))
            ok = refuse_unreadable(path, errno, error);
        else if ((double)bytes.count > most)
            ok = refuse_input(
                error, "%s: the stream is longer than the limit of %.3g GB; save it to a file",
                path, most / 1e9);
    }
    if (ok)
        return g_bytes_new_take(bytes.at, bytes.count);
    g_free(bytes.at);
    return NULL;
}

/* Input is read more than once: for a record's key, and then for its data. */
static char *read_stream(const char *path, size_t *length, GError **error) {
    if (!streams) {
        refuse_input(
            error, "%s: a suite's workers cannot share a pipe or device; save it to a file", path);
        return NULL;
    }
    GBytes *held = g_hash_table_lookup(streams, path);
    if (!held) {
        FILE *stream = g_str_equal(path, STANDARD_INPUT) ? stdin : fopen(path, "rbe");
        held = stream || refuse_unreadable(path, errno, error) ? drain(stream, path, error) : NULL;
        if (stream && stream != stdin)
            fclose(stream);
        if (!held)
            return NULL;
        g_hash_table_insert(streams, g_strdup(path), held);
    }
    const void *bytes = g_bytes_get_data(held, length);
    char *copy = memory_allocate(*length + 1, 1, error);
    return copy && *length ? memcpy(copy, bytes, *length) : copy;
}

static bool may_read(const char *path, const struct stat *facts, GError **error) {
    if (S_ISDIR(facts->st_mode))
        return refuse_input(error, "%s: this is a folder, not a file", path);
    if ((size_t)facts->st_size > MAX_FILE_BYTES)
        return refuse_input(error, "%s: the file is larger than the limit of %zu GiB", path,
                            MAX_FILE_BYTES >> 30);
    return memory_fits((double)facts->st_size, path, error);
}

char *file_read_bytes(const char *path, size_t *length, GError **error) {
    struct stat facts;
    if (g_str_equal(path, STANDARD_INPUT))
        return read_stream(path, length, error);
    if (stat(path, &facts) != 0 ? !refuse_unreadable(path, errno, error)
                                : !may_read(path, &facts, error))
        return NULL;
    if (!S_ISREG(facts.st_mode))
        return read_stream(path, length, error);
    g_autofree char *bytes = memory_allocate((size_t)facts.st_size + 1, 1, error);
    if (!bytes)
        return NULL;
    FILE *file = fopen(path, "rbe");
    *length = file ? fread(bytes, 1, (size_t)facts.st_size, file) : 0;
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
