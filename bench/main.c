/* The table of subcommands. */
#include "bench/base/failure.h"
#include "bench/commands/commands.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>

typedef struct command {
    const char *name;
    int (*run)(int argc, char **argv, GError **error);
    const char *summary; /* NULL: not for users */
} command;

static const command commands[] = {
    {"solve", command_solve, "Solve one problem"},
    {"run", command_run, "Run a suite of problems and algorithms, or resume it"},
    {"list", command_list, "Show the algorithms and the ready suites"},
    {"worker", command_worker, NULL},
    {"report", command_report, "Draw figures and an HTML report from result folders"},
    {"compare", command_compare, "Gate on regressions in status, value, counts and time"},
    {"merge", command_merge, "Gather the records of several folders in one"},
    {"export", command_export, "Print records as CSV, or as JSON for other benchmark tools"},
    {"micro", command_micro, "Time the library's kernels with Google Benchmark"},
    {"data", command_data, "List, fetch, describe or generate instances"},
    {NULL, NULL, NULL},
};

static void print_help(FILE *out) {
    fputs("Usage:\n  submax COMMAND [ARGUMENT...]\n\n"
          "Maximize a submodular function under a matroid constraint, and compare the\n"
          "algorithms that do.\n\nCommands:\n",
          out);
    for (const command *row = commands; row->name; row++)
        if (row->summary)
            fprintf(out, "  %-8s  %s\n", row->name, row->summary);
    fputs("\nOptions:\n"
          "  -h, --help  Show this help; after a command, that command's\n"
          "  --version   Show the version\n",
          out);
}

static int dispatch(int argc, char **argv, GError **error) {
    for (const command *row = commands; row->name; row++) {
        if (strcmp(row->name, argv[0]) != 0)
            continue;
        g_autofree char *name = g_strconcat("submax ", row->name, NULL);
        g_set_prgname(name);
        return row->run(argc, argv, error);
    }
    const char *names[G_N_ELEMENTS(commands)] = {NULL}, **end = names;
    for (const command *row = commands; row->name; row++)
        if (row->summary)
            *end++ = row->name;
    refuse_unknown(error, "command", argv[0], names);
    return EXIT_BAD_INPUT;
}

static int run(int argc, char **argv, GError **error) {
    if (argc < 2) {
        print_help(stderr);
        return EXIT_BAD_INPUT;
    }
    if (g_str_equal(argv[1], "help") && argc > 2)
        return dispatch(2, (char *[]){argv[2], "--help", NULL}, error);
    if (g_strv_contains((const char *[]){"help", "--help", "-h", NULL}, argv[1]))
        print_help(stdout);
    else if (g_str_equal(argv[1], "--version"))
        puts("submax " SUBMAX_VERSION);
    else
        return dispatch(argc - 1, argv + 1, error);
    return 0;
}

int main(int argc, char **argv) {
    /* Text is UTF-8 and numbers have a decimal point, whatever the user's locale. */
    setlocale(LC_CTYPE, "C.UTF-8");
    g_autoptr(GError) error = NULL;
    int status = run(argc, argv, &error);
    if (!error && (fflush(stdout) != 0 || ferror(stdout)))
        refuse_errno(&error, "write", "the output");
    if (!error)
        return status;
    fprintf(stderr, "submax: %s\n", error->message);
    return EXIT_BAD_INPUT;
}
