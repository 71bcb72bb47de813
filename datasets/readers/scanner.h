/* Text as rows of fields. Blank rows, comments, quotes, the delimiter and the decimal mark are
 * dealt with here, once for all formats. A scanner keeps its first error, and gives no rows after
 * it. */
#pragma once

#include "datasets/model/data.h"

enum { MAX_LINE_BYTES = 64 << 20 };

typedef struct field {
    const char *text; /* not terminated; without blanks and quotes around it */
    uint32_t length;
    bool quoted;
} field;

/* Assign one that was saved to go back. */
typedef struct position {
    const char *next;
    size_t next_line, line; /* `line` is the current row's */
    size_t inner_comments;  /* lines after the first row that start like data, as in #tag */
} position;

typedef struct scanner {
    const char *name;
    const char *text; /* ends with a NUL */
    size_t length;
    const json_t *options; /* the user's instance options; may be NULL */
    data_shape wanted;     /* what the user's objective needs, if there is one */

    char delimiter;    /* a space stands for any run of blanks */
    char decimal_mark; /* 0: the text gives no sign */
    bool keep_blank_rows;

    position at;
    LIST(field) row; /* without empty fields at its end */
    size_t taken;    /* fields of the row that scan_field has given */
    GString *scratch;
    GError *error;
} scanner;

void scanner_clear(scanner *in);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(scanner, scanner_clear)

/* Back to the start of the text, without an error. */
void scanner_rewind(scanner *in);

/* Sets the delimiter and the decimal mark from a sample of rows, and rewinds. */
void scanner_detect_dialect(scanner *in);

/* Reports "NAME:LINE: cause", and is false. */
#define scan_fail(in, ...) (scanner_report(in, __VA_ARGS__), datasets_failed())
void scanner_report(scanner *in, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* False at the end of the text and on an error. */
bool scan_row(scanner *in);

/* The next field, on this row or a later one. The end of the text is an error about `what`. */
bool scan_field(scanner *in, const char *what, field *result);

/* Fails unless nothing is left. */
bool scan_end(scanner *in);

/* These two are valid until the next call of either. The first is shortened for messages. */
const char *field_excerpt(scanner *in, field value);
const char *field_text(scanner *in, field value);

/* As word_is_among. */
bool field_is(field value, const char *words);
