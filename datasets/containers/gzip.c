/* Through zlib, since libarchive's gzip does not check the checksum. */
#define ZLIB_CONST
#include <zlib.h>

#include "datasets/base/memory.h"
#include "datasets/containers/archive.h"

enum { CHUNK = 1 << 16, GZIP_ONLY = 16 + MAX_WBITS };

static bool is_padding(const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (bytes[i])
            return false;
    return true;
}

/* Writes to `out` unless it is NULL. A gzip file may have several members. */
static bool inflate_members(z_stream *stream, const char *packed, size_t length, char *out,
                            size_t *written, size_t allowance, GError **error) {
    char scratch[CHUNK];
    size_t used = 0, room = *written + 1;
    for (*written = 0;;) {
        uInt offered = (uInt)MIN(length - used, CHUNK);
        uInt space = out ? (uInt)MIN(room - *written, CHUNK) : CHUNK;
        stream->next_in = (const Bytef *)packed + used;
        stream->avail_in = offered;
        stream->next_out = (Bytef *)(out ? out + *written : scratch);
        stream->avail_out = space;
        int status = inflate(stream, Z_NO_FLUSH);
        used += offered - stream->avail_in;
        *written += space - stream->avail_out;
        if (*written > allowance)
            return refuse_expansion(error);
        if (status == Z_STREAM_END && is_padding(packed + used, length - used))
            return true;
        if (status == Z_STREAM_END)
            inflateReset(stream);
        else if (status != Z_OK)
            return refuse_input(error, "the gzip data is damaged: %s",
                                stream->msg ? stream->msg : "it ends too early");
    }
}

static bool inflate_all(const char *packed, size_t length, char *out, size_t *written,
                        size_t allowance, GError **error) {
    z_stream stream = {0};
    if (inflateInit2(&stream, GZIP_ONLY) != Z_OK)
        return datasets_fail(error, DATASETS_OUT_OF_MEMORY, "out of memory for gzip");
    bool done = inflate_members(&stream, packed, length, out, written, allowance, error);
    inflateEnd(&stream);
    return done;
}

char *gzip_unpack(const char *packed, size_t *length, size_t *allowance, GError **error) {
    g_autofree char *out = NULL;
    size_t size = 0;
    if (!inflate_all(packed, *length, NULL, &size, *allowance, error) ||
        !(out = memory_allocate(size + 1, 1, error)) ||
        !inflate_all(packed, *length, out, &size, *allowance, error))
        return NULL;
    *allowance -= size;
    *length = size;
    return g_steal_pointer(&out);
}
