/* The file formats. A new one is a reader and a row of the table in formats.c. */
#pragma once

#include "datasets/readers/evidence.h"

/* No file within the size limit can hold more. */
#define MAX_PROMISED_RECORDS ((size_t)10000000000)

typedef enum likelihood {
    UNLIKELY,
    POSSIBLE, /* it is this format if it reads without an error */
    LIKELY    /* and if no format does, its error is the one to report */
} likelihood;

typedef struct format {
    const char *name, *summary;
    bool (*read)(scanner *in, data *out);
    const char *extensions; /* those that are evidence of it */
    data_shape holds;       /* as a rule */
    bool binary;
    /* Detection asks one of these. */
    bool (*is_marked)(scanner *in);             /* for a format that names itself */
    likelihood (*judge)(const outline *sample); /* for one whose header counts its records */
    bool (*weigh)(const evidence *seen, opinion *view); /* for the others; false rules it out */
} format;

/* Ends with a NULL name. */
extern const format formats[];

/* Reads in the format that the options name, or else detects it. The second takes its buffer, as
 * file_read_bytes gives it. */
data *data_read_file(const char *path, purpose why, GError **error);
data *data_read_bytes(char *bytes, size_t length, const char *name, purpose why, GError **error);

/* Both leave any error in the scanner. */
data *read_as(scanner *in, const format *chosen);
data *read_detected(scanner *in);

const format *format_named(const char *name);

typedef bool format_reader(scanner *in, data *out);
format_reader read_adjlist, read_cap, read_costs, read_csv, read_dimacs, read_edgelist, read_fimi,
    read_fvecs, read_json, read_konect, read_labels, read_libsvm, read_metis, read_mtx, read_npy,
    read_npz, read_pmed, read_rail, read_rudy, read_scp, read_word2vec;

/* Takes a dense matrix of three columns, two of ids, for costs in long form if it lists a grid of
 * pairs. `from_costs` then says so. */
bool try_as_long_costs(scanner *in, data *out);

typedef bool format_test(scanner *in);
format_test is_dimacs, is_fvecs, is_json, is_konect, is_libsvm, is_mtx, is_npy, is_npz, is_word2vec;

typedef bool format_weigher(const evidence *seen, opinion *view);
format_weigher weigh_adjlist, weigh_costs, weigh_csv, weigh_edgelist, weigh_fimi, weigh_labels;

likelihood judge_metis(const outline *sample);
likelihood judge_pmed(const outline *sample);
likelihood judge_rail(const outline *sample);
likelihood judge_rudy(const outline *sample);
likelihood judge_two_sizes(const outline *sample);
