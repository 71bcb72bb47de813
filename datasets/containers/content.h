/* What a file holds, below its layers of compression and archives. */
#pragma once

#include "datasets/base/error.h"

typedef struct content {
    char *bytes; /* with a NUL after the last */
    size_t length;
    char *name;       /* the innermost, without folders or a suffix such as .gz */
    size_t allowance; /* what may still be unpacked from it */
} content;

void content_clear(content *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(content, content_clear)

/* Takes the buffer. An archive must hold one file of data, unless `member` names one. A zip of
 * NumPy arrays stays whole. Errors name the file. */
bool content_unpack(content *self, char *bytes, size_t length, const char *path, const char *member,
                    GError **error);

/* Whether it is a zip that starts with a NumPy array. */
bool is_npz_archive(const char *bytes, size_t length);

/* Refuses a choice among these names, with `--member` as the way out. */
bool refuse_members(const GPtrArray *names, const char *member, GError **error);

/* Reads, unpacks and decodes, as text_decode does. `length` may be NULL. */
char *text_read_file(const char *path, size_t *length, GError **error);
