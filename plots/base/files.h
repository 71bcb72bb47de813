/* The report's files. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Where the figures go, within the report's folder. */
#define FIGURES_FOLDER "figures"

bool folder_make(const char *folder, GError **error);
bool file_write(const char *folder, const char *name, const GString *text, GError **error);

/* NULL if it cannot be read. */
char *file_read(const char *folder, const char *name);
