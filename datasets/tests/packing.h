/* Writing the binary formats, for tests to read back. */
#pragma once

#include <glib.h>

/* An .npy file of the type "<f8", "<f4", "<i4" or "<i8"; with 0 columns it is a vector. */
GString *npy_of(const char *type, const double *values, size_t rows, size_t columns);
/* One of a single string of bytes. */
GString *npy_of_text(const char *text);

/* Saves the files, which it frees, as the path's suffix says: .zip, .npz, .tar, .tar.gz, or for
 * one file .gz, .xz, .bz2 or .zst. */
void save_packed(const char *path, const char *const *names, GString *const *files, size_t count);

/* Frees the bytes. */
void save_bytes(const char *path, GString *bytes);
