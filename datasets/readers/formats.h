/* The file formats. A new one is a reader and a row of the table in formats.c. */
#pragma once

#include "datasets/readers/heading.h"

/* No file within the size limit can hold more. */
#define MAX_PROMISED_RECORDS ((size_t)10000000000)

/* The first rows of a file of numbers, below any titles. */
typedef struct outline {
    size_t rows;              /* sampled, the first included */
    size_t first_width;       /* fields of the first row */
    size_t counts;            /* whole numbers that the first row starts with */
    double count[3];          /* the first of them */
    size_t narrowest, widest; /* of the other rows */
    size_t triples;           /* other rows of three fields */
    size_t self_counted;      /* other rows whose second field counts those after it */
    bool whole;               /* every field of the other rows is a whole number */
    bool rising;              /* and within every row they rise */
    double least, largest;    /* in the other rows */
    double largest_end;       /* in their first two fields */
} outline;

typedef enum likelihood {
    UNLIKELY,
    POSSIBLE, /* it is this format if it reads without an error */
    LIKELY    /* and if no format does, its error is the one to report */
} likelihood;

typedef struct format {
    const char *name, *summary;
    bool (*read)(scanner *in, data *out);
    bool (*is_marked)(scanner *in);             /* for a format that names itself */
    likelihood (*judge)(const outline *sample); /* for one whose header counts its records */
    const char *extensions;                     /* those that settle a doubt */
    bool binary;
} format;

/* Ends with a NULL name. */
extern const format formats[];

/* Reads in the format that `options` names, or else detects it. `wanted` is the shape that the
 * user's objective needs, if one was named. The second takes its buffer, as file_read_bytes gives
 * it. */
data *data_read_file(const char *path, const json_t *options, data_shape wanted, GError **error);
data *data_read_bytes(char *bytes, size_t length, const char *name, const json_t *options,
                      data_shape wanted, GError **error);

/* Both leave any error in the scanner. */
data *read_as(scanner *in, const format *chosen);
data *read_detected(scanner *in);

/* The format without a header that the text suits, or NULL after an error. */
const format *detect_plain(scanner *in, const outline *sample);
bool has_extension_of(const scanner *in, const format *candidate);
const format *format_named(const char *name);
bool refuse_both(scanner *in, const format *first, const format *second);

bool read_cap(scanner *in, data *out);
bool read_csv(scanner *in, data *out);
bool read_dimacs(scanner *in, data *out);
bool read_edgelist(scanner *in, data *out);
bool read_fimi(scanner *in, data *out);
bool read_json(scanner *in, data *out);
bool read_labels(scanner *in, data *out);
bool read_metis(scanner *in, data *out);
bool read_mtx(scanner *in, data *out);
bool read_npy(scanner *in, data *out);
bool read_pmed(scanner *in, data *out);
bool read_rail(scanner *in, data *out);
bool read_rudy(scanner *in, data *out);
bool read_scp(scanner *in, data *out);

/* Whether the next row ends in a dictionary, as NetworkX writes edges. */
bool edges_have_attributes(scanner *in);

bool is_dimacs(scanner *in);
bool is_json(scanner *in);
bool is_mtx(scanner *in);
bool is_npy(scanner *in);

likelihood judge_metis(const outline *sample);
likelihood judge_pmed(const outline *sample);
likelihood judge_rail(const outline *sample);
likelihood judge_rudy(const outline *sample);
likelihood judge_two_sizes(const outline *sample);
