/* Parsing a subcommand's flags and operands, with --help. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct command_usage {
    const char *operands; /* such as "BASE NEW" */
    int least, most;      /* how many operands; G_MAXINT for any number */
    const char *summary;  /* shown above the flags */
    const char *examples; /* shown below them; may be NULL */
} command_usage;

/* Fills in the entries' variables (`entries` may be NULL) and returns the operands, to be freed
 * with g_strfreev; or NULL. argv[0] is skipped. --help prints and exits. */
char **arguments_parse(const command_usage *usage, const GOptionEntry *entries, int argc,
                       char **argv, GError **error);

/* The command line as a shell would take it, for records. Free with g_free. */
char *arguments_join(int argc, char **argv);
