#pragma once

#include "datasets/base/error.h"

/* The new content of an http, https or file URL, which may have at most `limit` bytes. A fault
 * that may pass is tried three times. A server that is silent for $SUBMAX_DOWNLOAD_TIMEOUT
 * seconds, or 15, is such a fault. Progress goes to standard error. */
char *download(const char *url, size_t limit, size_t *length, GError **error);

/* A new copy that is fit for logs and records. */
char *url_without_password(const char *url);
