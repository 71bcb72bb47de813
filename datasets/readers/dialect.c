/* Which delimiter and decimal mark a text uses. */
#include <string.h>

#include "datasets/readers/values.h"

enum { SAMPLED_ROWS = 200 };

/* Where every line starts like a comment, some must be data. */
static void start_sample(scanner *in) {
    scanner_rewind(in);
    bool has_rows = scan_row(in) || in->error;
    scanner_rewind(in);
    in->is_data = has_rows ? NULL : starts_with_tag;
}

typedef struct tally {
    size_t rows;
    size_t split;  /* rows with several fields */
    size_t gapped; /* rows with an empty field */
    size_t packed; /* rows with several numbers, or an open bracket, in one field */
} tally;

static bool holds_several_numbers(field value) {
    bool blank = false;
    for (size_t i = 0; i < value.length; i++) {
        if (!strchr("0123456789+-.,eE \t", value.text[i]))
            return false;
        blank = blank || g_ascii_isspace(value.text[i]);
    }
    return blank && !value.quoted;
}

static bool leaves_bracket_open(field value) {
    int depth = 0;
    for (size_t i = 0; i < value.length; i++)
        depth += bracket_step(value.text[i]);
    return depth > 0 && !value.quoted;
}

static tally try_delimiter(scanner *in, char delimiter) {
    tally seen = {0};
    in->delimiter = delimiter;
    for (start_sample(in); seen.rows < SAMPLED_ROWS && scan_row(in); seen.rows++) {
        bool gapped = false, packed = false;
        for (size_t i = 0; i < in->row.count; i++) {
            gapped = gapped || in->row.at[i].length == 0;
            packed = packed || holds_several_numbers(in->row.at[i]) ||
                     (delimiter == ',' && leaves_bracket_open(in->row.at[i]));
        }
        seen.split += in->row.count > 1;
        seen.gapped += gapped;
        seen.packed += packed;
    }
    return seen;
}

/* Tabs may only align columns, and commas may be decimal marks between blanks. */
static bool delimits(scanner *in, char delimiter) {
    tally seen = try_delimiter(in, delimiter);
    if (seen.split == 0 || 2 * seen.split < seen.rows)
        return false;
    if (delimiter == '\t')
        return seen.packed == 0 && 2 * seen.gapped <= seen.rows;
    return delimiter != ',' || 2 * seen.packed < seen.split;
}

static char detect_delimiter(scanner *in) {
    for (const char *candidate = "\t;,|"; *candidate; candidate++)
        if (delimits(in, *candidate))
            return *candidate;
    return ' ';
}

static char detect_decimal_mark(scanner *in) {
    size_t points = 0, commas = 0;
    start_sample(in);
    for (size_t rows = 0; rows < SAMPLED_ROWS && scan_row(in); rows++)
        for (size_t i = 0; i < in->row.count; i++) {
            char mark = field_decimal_mark(in->row.at[i]);
            points += mark == '.';
            commas += mark == ',';
        }
    if (points + commas == 0)
        return 0;
    return commas > points ? ',' : '.';
}

void scanner_detect_dialect(scanner *in) {
    in->delimiter = detect_delimiter(in);
    in->decimal_mark = detect_decimal_mark(in);
    scanner_rewind(in);
}
