#include "datasets/containers/content.h"

#include <string.h>

#include "datasets/base/file.h"
#include "datasets/base/parameters.h"
#include "datasets/base/text.h"
#include "datasets/containers/archive.h"
#include "datasets/containers/foreign.h"

enum { MAX_LAYERS = 4, MAX_LISTED = 8, ZIP_NAME_LENGTH_AT = 26, ZIP_NAME_AT = 30 };

void content_clear(content *self) {
    g_free(self->bytes);
    g_free(self->name);
}

bool is_npz_archive(const char *bytes, size_t length) {
    if (packing_of(bytes, length) != PACKED_ZIP || length < ZIP_NAME_AT)
        return false;
    const unsigned char *size = (const unsigned char *)bytes + ZIP_NAME_LENGTH_AT;
    size_t end = ZIP_NAME_AT + size[0] + (size_t)256 * size[1];
    return end <= length && memcmp(bytes + end - 4, ".npy", 4) == 0;
}

bool refuse_members(const GPtrArray *names, const char *member, GError **error) {
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(names->len, MAX_LISTED + 1); i++)
        g_string_append_printf(list, "%s%s", i ? ", " : "",
                               i < MAX_LISTED ? (char *)names->pdata[i] : "...");
    if (names->len == 0)
        return refuse_input(error, "the archive holds no data");
    if (member)
        return refuse_input(error, "the archive has no '%s'; it holds %s", member, list->str);
    return refuse_input(error, "the archive holds %s; choose one with --member", list->str);
}

static const char *last_part(const char *path) {
    return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

/* What macOS adds, and what describes the data. */
static bool is_accessory(const char *path) {
    const char *name = last_part(path);
    return name[0] == '.' || g_str_has_prefix(name, "meta.") ||
           word_is_among(name, strcspn(name, "."), "readme license licence copying citation");
}

static bool choose_member(const GPtrArray *names, const char *member, size_t *position,
                          GError **error) {
    g_autoptr(GPtrArray) offered = g_ptr_array_new();
    size_t matches = 0;
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        if (!foreign_check_member(name, error))
            return false;
        if (!is_accessory(name))
            g_ptr_array_add(offered, (char *)name);
        if (member ? g_str_equal(name, member) || g_str_equal(last_part(name), member)
                   : !is_accessory(name)) {
            *position = i;
            matches++;
        }
    }
    return matches == 1 || refuse_members(offered, matches ? NULL : member, error);
}

static bool peel(content *self, packing kind, const char **member, GError **error) {
    size_t position = 0;
    if (kind >= PACKED_ZIP) {
        g_autoptr(GPtrArray) names = archive_list(self->bytes, self->length, error);
        if (!names || !choose_member(names, g_steal_pointer(member), &position, error))
            return false;
        g_free(self->name);
        self->name = g_strdup(last_part(names->pdata[position]));
    } else {
        char *dot = strrchr(self->name, '.');
        if (dot && word_is_among(dot, strlen(dot), ".gz .xz .bz2 .zst .zstd"))
            *dot = '\0';
    }
    g_autofree char *packed = self->bytes;
    self->bytes = kind == PACKED_GZIP
                      ? gzip_unpack(packed, &self->length, &self->allowance, error)
                      : archive_extract(packed, &self->length, position, &self->allowance, error);
    return self->bytes != NULL;
}

bool content_unpack(content *self, char *bytes, size_t length, const char *path, const char *member,
                    GError **error) {
    *self = (content){bytes, length, g_strdup(last_part(path)), unpacking_allowance(length)};
    for (size_t layers = 0;; layers++) {
        packing kind = packing_of(self->bytes, self->length);
        if (kind == UNPACKED || is_npz_archive(self->bytes, self->length))
            return true;
        if (layers == MAX_LAYERS
                ? !refuse_input(error, "the data is packed more than %d times", MAX_LAYERS)
                : !peel(self, kind, &member, error)) {
            g_prefix_error(error, "%s: ", path);
            return false;
        }
    }
}

char *text_read_file(const char *path, size_t *length, GError **error) {
    size_t size = 0;
    char *bytes = file_read_bytes(path, &size, error);
    g_auto(content) held = {0};
    if (!bytes || !content_unpack(&held, bytes, size, path, NULL, error) ||
        !foreign_check_bytes(held.bytes, held.length, path, error))
        return NULL;
    char *text = text_decode(g_steal_pointer(&held.bytes), &held.length, path, error);
    if (length)
        *length = held.length;
    return text;
}
