/* Packed data in memory. Everything is unpacked twice, first only to measure it, so that a bomb is
 * refused before any memory is spent. Results are for g_free, and have a NUL after their last byte.
 */
#pragma once

#include "datasets/base/error.h"

typedef enum packing {
    UNPACKED,
    PACKED_GZIP,
    PACKED_XZ,
    PACKED_BZIP2,
    PACKED_ZSTD,
    PACKED_ZIP,
    PACKED_TAR
} packing;

packing packing_of(const char *bytes, size_t length);

/* The bytes that may come out of a file of this length, over all its layers and members. */
size_t unpacking_allowance(size_t length);
bool refuse_expansion(GError **error);

/* The names of the files in a zip or tar archive, as UTF-8, in their order. */
GPtrArray *archive_list(const char *packed, size_t length, GError **error);

/* The file at that position, or for compressed data at 0. Both charge the allowance. */
char *archive_extract(const char *packed, size_t *length, size_t position, size_t *allowance,
                      GError **error);
char *gzip_unpack(const char *packed, size_t *length, size_t *allowance, GError **error);
