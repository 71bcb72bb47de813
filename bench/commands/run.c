#include "bench/base/failure.h"
#include "bench/base/installed.h"
#include "bench/cli/arguments.h"
#include "bench/commands/commands.h"
#include "bench/sweep/sweep.h"

enum { MOST_JOBS = 4096 };

static const command_usage usage = {
    "SUITE", 1, 1,
    "Run every cell of a suite, a YAML file or the name of a ready one, and append a record for\n"
    "each to DIR/records.jsonl. The same command resumes. Under mpiexec, the ranks share the "
    "cells.",
    "Exit status: 0; 1 if a cell ended in an error or an invalid solution; 2 for bad input.\n\n"
    "Examples:\n"
    "  submax run default --out runs/first\n"
    "  submax run suite.yaml --dry-run\n"
    "  submax run suite.yaml --out runs/night --jobs 8 --retry --timeout 2h\n"
    "  submax run suite.yaml --out runs/part-2 --shard 2/3"};

typedef struct flags {
    char *out, *shard, *bind, *against, *against_out;
    char *threads, *repetitions, *min_time, *timeout, *memory;
    int jobs;
    gboolean retry, dry_run;
} flags;

static void flags_clear(flags *self) {
    char *texts[] = {self->threads, self->out,         self->shard,       self->bind,
                     self->against, self->against_out, self->repetitions, self->min_time,
                     self->timeout, self->memory};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(flags, flags_clear)

static char **parse_flags(flags *self, int argc, char **argv, GError **error) {
    const GOptionEntry entries[] = {
        {"out", 'o', 0, G_OPTION_ARG_FILENAME, &self->out, "The folder for the records", "DIR"},
        {"dry-run", 'n', 0, G_OPTION_ARG_NONE, &self->dry_run,
         "Check the suite and its files, list the cells, and flag those beyond the term budget",
         NULL},
        {"retry", 0, 0, G_OPTION_ARG_NONE, &self->retry, "Run failed cells again", NULL},
        {"shard", 0, 0, G_OPTION_ARG_STRING, &self->shard, "Run only part I of N, from 1", "I/N"},
        {"jobs", 'j', 0, G_OPTION_ARG_INT, &self->jobs,
         "Run N cells side by side, on disjoint cores (default 1)", "N"},
        {"bind", 0, 0, G_OPTION_ARG_STRING, &self->bind,
         "Where threads run: compact (the default), spread or none", "HOW"},
        {"threads", 0, 0, G_OPTION_ARG_STRING, &self->threads,
         "Thread counts, in place of all the suite's", "N,..."},
        {"repetitions", 0, 0, G_OPTION_ARG_STRING, &self->repetitions,
         "Timed runs of each cell, likewise", "N"},
        {"min-time", 0, 0, G_OPTION_ARG_STRING, &self->min_time,
         "The least time of a repetition, likewise", "SECONDS"},
        {"timeout", 0, 0, G_OPTION_ARG_STRING, &self->timeout, "The time limit of a cell, likewise",
         "SECONDS"},
        {"memory", 0, 0, G_OPTION_ARG_STRING, &self->memory,
         "The memory cap of a worker, such as 8G, likewise", "SIZE"},
        {"against", 0, 0, G_OPTION_ARG_FILENAME, &self->against,
         "Also run each repetition in another build of submax, in turns", "PROGRAM"},
        {"against-out", 0, 0, G_OPTION_ARG_FILENAME, &self->against_out,
         "The folder for that build's records", "DIR"},
        G_OPTION_ENTRY_NULL};
    return arguments_parse(&usage, entries, argc, argv, error);
}

static bool parse_shard(const char *text, shard *part, GError **error) {
    g_auto(GStrv) sides = g_strsplit(text, "/", 2);
    return (g_strv_length(sides) == 2 &&
            g_ascii_string_to_unsigned(sides[1], 10, 1, G_MAXUINT, &part->count, NULL) &&
            g_ascii_string_to_unsigned(sides[0], 10, 1, part->count, &part->index, NULL)) ||
           refuse(error, "--shard must be I/N with I from 1 to N, not '%s'", text);
}

static bool parse_binding(const char *text, binding *how, GError **error) {
    for (*how = 0; binding_names[*how]; ++*how)
        if (g_str_equal(binding_names[*how], text))
            return true;
    return refuse_unknown(error, "binding", text, binding_names);
}

static bool check_folders(const flags *given, GError **error) {
    if (given->out ? !*given->out : !given->dry_run)
        return refuse(error, "say where the records go, with --out DIR");
    if (!given->against != !given->against_out)
        return refuse(error, "--against and --against-out go together");
    if (!given->against || !given->out)
        return true;
    g_autofree char *ours = g_canonicalize_filename(given->out, NULL);
    g_autofree char *theirs = g_canonicalize_filename(given->against_out, NULL);
    return !g_str_equal(ours, theirs) || refuse(error, "--out and --against-out must differ");
}

static bool settle_options(sweep_options *options, const flags *given, GError **error) {
    *options = (sweep_options){.command = options->command,
                               .sides = given->against ? 2 : 1,
                               .program = {THIS_PROGRAM, given->against},
                               .folder = {given->out, given->against_out},
                               .shard = {1, 1},
                               .binding = BINDING_COMPACT,
                               .jobs = (unsigned)given->jobs,
                               .retry = given->retry};
    if (given->jobs < 1 || given->jobs > MOST_JOBS)
        return refuse(error, "--jobs must be from 1 to %d, not %d", MOST_JOBS, given->jobs);
    return check_folders(given, error) &&
           (!given->shard || parse_shard(given->shard, &options->shard, error)) &&
           (!given->bind || parse_binding(given->bind, &options->binding, error));
}

static suite *read_suite(const char *name, const flags *given, GError **error) {
    g_autofree char *path = suite_locate(name, error);
    g_autoptr(suite) source = path ? suite_read(path, error) : NULL;
    const char *overrides[] = {given->repetitions, given->min_time, given->timeout, given->memory};
    for (size_t i = 0; source && i < G_N_ELEMENTS(overrides); i++)
        if (overrides[i] && !limit_set(&source->limits, i, overrides[i], error))
            return NULL;
    if (source && given->threads && !suite_set_threads(source, given->threads, error))
        return NULL;
    return g_steal_pointer(&source);
}

int command_run(int argc, char **argv, GError **error) {
    g_autoptr(cluster) ranks = cluster_join(error);
    if (!ranks)
        return EXIT_BAD_INPUT;
    g_auto(flags) given = {.jobs = 1};
    g_auto(GStrv) operands = parse_flags(&given, argc, argv, error);
    g_autofree char *command = arguments_join(argc, argv);
    sweep_options options = {.command = command};
    bool valid = operands && settle_options(&options, &given, error);
    g_autoptr(suite) source = valid ? read_suite(operands[0], &given, error) : NULL;
    if (!cluster_agree(ranks, source != NULL, error))
        return EXIT_BAD_INPUT;
    if (given.dry_run)
        return cluster_rank(ranks) == 0 ? sweep_preview(source, &options, error) : 0;
    return sweep_run(source, &options, ranks, error);
}
