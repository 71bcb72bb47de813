/* Files that come with the program, in a build tree or an installation. Free with g_free. */
#pragma once

#include <glib.h>

/* This very program, even after its file has been replaced by a newer build. */
#define THIS_PROGRAM "/proc/self/exe"

/* NULL if the program was built without MPI. */
char *installed_mpi_module(void);

/* The names of the ready suites, sorted. Free with g_strfreev. */
char **installed_suite_names(void);

/* The file that a user means: the path itself, or else the ready suite of that name. */
char *suite_locate(const char *path_or_name, GError **error);
