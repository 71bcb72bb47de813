/* The short hashes in records: 64 bits of SHA-256, in hexadecimal. Free with g_free. */
#pragma once

#include <glib.h>

char *hash_text(const char *format, ...) G_GNUC_PRINTF(1, 2);
char *hash_file(const char *path, GError **error);
