/* Formats that are recognised but not read. Each check fails with what the file is, and how to
 * convert it. */
#pragma once

#include "datasets/base/error.h"

bool foreign_check_bytes(const char *bytes, size_t length, const char *path, GError **error);
bool foreign_check_text(const char *text, const char *path, GError **error);

/* By the name of a file within a zip; the error does not name the archive. */
bool foreign_check_member(const char *name, GError **error);
