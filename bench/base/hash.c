#include "bench/base/hash.h"

#include "datasets/base/file.h"

enum { HASH_DIGITS = 16 };

char *hash_text(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *digits = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
    return g_strndup(digits, HASH_DIGITS);
}

char *hash_file(const char *path, GError **error) {
    g_autofree char *digits = checksum_of_file(path, error);
    return g_strndup(digits, HASH_DIGITS);
}
