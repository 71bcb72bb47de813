/* Whole files in memory. Buffers are for g_free, and have a NUL after their last byte. */
#pragma once

#include "datasets/base/error.h"

/* Also the limit on what a packed file holds. */
#define MAX_FILE_BYTES ((size_t)64 << 30)
#define STANDARD_INPUT "-"

/* A new path; a relative one starts at `folder`, unless that is NULL. */
char *file_resolve(const char *path, const char *folder);

/* A file's name in records: as typed if it lies below the working folder, else without folders. */
const char *path_for_name(const char *path);

/* The bytes as stored. */
char *file_read_bytes(const char *path, size_t *length, GError **error);

/* Lets this process read standard input, pipes and devices, each of which it then keeps. */
void file_accept_streams(void);

/* SHA-256, as new hexadecimal text. */
char *checksum_of_bytes(const char *bytes, size_t length);
char *checksum_of_file(const char *path, GError **error);
