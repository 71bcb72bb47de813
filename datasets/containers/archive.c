#include "datasets/containers/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#include "datasets/base/file.h"
#include "datasets/base/memory.h"

/* Real data shrinks by 3 to 50 times. */
enum { MAX_RATIO = 250, FREE_BYTES = 64 << 20, MAX_MEMBERS = 10000, CHUNK = 1 << 16 };

typedef struct archive reader;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(reader, archive_read_free)

static const struct {
    const char *name, *magic;
    size_t offset, length;
    int (*support)(reader *self);
} packings[] = {
    [PACKED_GZIP] = {"gzip", "\x1f\x8b", 0, 2, NULL},
    [PACKED_XZ] = {"xz", "\xfd\x37zXZ", 0, 6, archive_read_support_filter_xz},
    [PACKED_BZIP2] = {"bzip2", "1AY&SY", 4, 6, archive_read_support_filter_bzip2},
    [PACKED_ZSTD] = {"zstd", "\x28\xb5\x2f\xfd", 0, 4, archive_read_support_filter_zstd},
    [PACKED_ZIP] = {"zip", "PK\3\4", 0, 4, archive_read_support_format_zip_seekable},
    [PACKED_TAR] = {"tar", "ustar", 257, 5, archive_read_support_format_tar},
};

packing packing_of(const char *bytes, size_t length) {
    for (packing kind = PACKED_GZIP; kind <= PACKED_TAR; kind++)
        if (length >= packings[kind].offset + packings[kind].length &&
            memcmp(bytes + packings[kind].offset, packings[kind].magic, packings[kind].length) == 0)
            /* Text may hold tar's word, but not the NULs that pad a name. */
            return kind != PACKED_TAR || memchr(bytes, 0, packings[kind].offset) ? kind : UNPACKED;
    return UNPACKED;
}

size_t unpacking_allowance(size_t length) {
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    return MAX_RATIO * length; /* or the fuzzer would spend its time on bombs */
#endif
    return MIN(FREE_BYTES + MAX_RATIO * length, MAX_FILE_BYTES);
}

bool refuse_expansion(GError **error) {
    return refuse_input(error,
                        "the data expands beyond the limit of %d times its size or %zu GiB; if you "
                        "trust the file, unpack it first",
                        MAX_RATIO, MAX_FILE_BYTES >> 30);
}

static bool refuse_damaged(reader *self, packing kind, GError **error) {
    const char *cause = archive_error_string(self);
    g_autofree char *valid = g_utf8_make_valid(cause ? cause : "it ends too early", -1);
    return refuse_input(error, "the %s data is damaged: %s", packings[kind].name,
                        g_strchomp(valid));
}

/* With this one packing alone: libarchive would else peel off layers that nothing measures. */
static reader *open_packed(const char *packed, size_t length, GError **error) {
    packing kind = packing_of(packed, length);
    g_autoptr(reader) self = archive_read_new();
    /* Anything but OK means that it would start another program. */
    if (!packings[kind].support || packings[kind].support(self) != ARCHIVE_OK) {
        refuse_input(error, "this libarchive cannot read the data; unpack it first");
        return NULL;
    }
    if (kind < PACKED_ZIP)
        archive_read_support_format_raw(self);
    if (archive_read_open_memory(self, packed, length) != ARCHIVE_OK ||
        archive_filter_count(self) != (kind < PACKED_ZIP ? 2 : 1)) {
        refuse_damaged(self, kind, error);
        return NULL;
    }
    return g_steal_pointer(&self);
}

/* ARCHIVE_OK, ARCHIVE_EOF or a failure. */
static int next_file(reader *self, struct archive_entry **entry) {
    int status;
    do
        status = archive_read_next_header(self, entry);
    while ((status == ARCHIVE_OK || status == ARCHIVE_WARN) &&
           archive_entry_filetype(*entry) != AE_IFREG);
    return status == ARCHIVE_WARN ? ARCHIVE_OK : status; /* a name that the locale cannot spell */
}

GPtrArray *archive_list(const char *packed, size_t length, GError **error) {
    g_autoptr(reader) self = open_packed(packed, length, error);
    if (!self)
        return NULL;
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    struct archive_entry *entry;
    int status;
    while ((status = next_file(self, &entry)) == ARCHIVE_OK && names->len < MAX_MEMBERS) {
        const char *name = archive_entry_pathname(entry);
        g_ptr_array_add(names, name ? g_utf8_make_valid(name, -1)
                                    : g_strdup_printf("file-%u", names->len + 1));
    }
    if (status == ARCHIVE_EOF)
        return g_steal_pointer(&names);
    if (status == ARCHIVE_OK)
        refuse_input(error, "the archive has more files than the limit of %d", MAX_MEMBERS);
    else
        refuse_damaged(self, packing_of(packed, length), error);
    return NULL;
}

/* Writes to `out` unless it is NULL. `*size` is the most that may come, and then what came. */
static bool read_file(const char *packed, size_t length, size_t position, char *out, size_t *size,
                      GError **error) {
    g_autoptr(reader) self = open_packed(packed, length, error);
    if (!self)
        return false;
    struct archive_entry *entry;
    for (size_t i = 0; i <= position; i++)
        if (next_file(self, &entry) != ARCHIVE_OK)
            return refuse_damaged(self, packing_of(packed, length), error);
    char chunk[CHUNK];
    size_t most = *size;
    la_ssize_t count;
    for (*size = 0; (count = archive_read_data(self, chunk, sizeof chunk)) > 0;
         *size += (size_t)count) {
        if ((size_t)count > most - *size)
            return refuse_expansion(error);
        if (out)
            memcpy(out + *size, chunk, (size_t)count);
    }
    return count == 0 || refuse_damaged(self, packing_of(packed, length), error);
}

char *archive_extract(const char *packed, size_t *length, size_t position, size_t *allowance,
                      GError **error) {
    g_autofree char *out = NULL;
    size_t size = *allowance;
    if (!read_file(packed, *length, position, NULL, &size, error) ||
        !(out = memory_allocate(size + 1, 1, error)) ||
        !read_file(packed, *length, position, out, &size, error))
        return NULL;
    *allowance -= size;
    *length = size;
    return g_steal_pointer(&out);
}
