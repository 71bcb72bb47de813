/* Matrix Market: "%%MatrixMarket matrix LAYOUT FIELD SYMMETRY", the sizes, and the entries, either
 * as "ROW COLUMN [VALUE]" from 1 or as an array, column after column. A symmetric matrix stores its
 * lower triangle, and a skew-symmetric one leaves out the diagonal too. */
#include <string.h>

#include "datasets/readers/edges.h"
#include "datasets/readers/matrix.h"

static const char banner_start[] = "%%MatrixMarket";

typedef struct banner {
    bool array, pattern;
    double mirror; /* the entry across the diagonal is this multiple; 0: it is stored */
    size_t rows, columns;
} banner;

/* Where its first word starts. Printing it through printf leaves one percent sign. */
static const char *find_banner(const scanner *in) {
    const char *marks = in->text + strspn(in->text, " \t\n"), *word = marks + strspn(marks, "% ");
    return word > marks &&
                   g_ascii_strncasecmp(word, banner_start + 2, strlen(banner_start) - 2) == 0
               ? word
               : NULL;
}

bool is_mtx(scanner *in) {
    return find_banner(in) != NULL;
}

static bool read_banner(scanner *in, banner *self) {
    const char *start = find_banner(in);
    for (const char *c = in->text; start && c < start; c++)
        in->at.next_line += *c == '\n';
    in->at.next = start ? start : in->text;
    in->delimiter = ' ';
    if (!scan_row(in) || !start || in->row.count != 5 || !field_is(in->row.at[1], "matrix") ||
        !field_is(in->row.at[2], "coordinate array") ||
        !field_is(in->row.at[4], "general symmetric skew-symmetric hermitian"))
        return scan_fail(in, "expected '%s matrix coordinate|array FIELD SYMMETRY'", banner_start);
    self->array = field_is(in->row.at[2], "array");
    self->pattern = field_is(in->row.at[3], "pattern") && !self->array;
    if (!self->pattern && !field_is(in->row.at[3], "real double integer"))
        return scan_fail(in, "'%s' entries cannot be used", field_excerpt(in, in->row.at[3]));
    if (!field_is(in->row.at[4], "general"))
        self->mirror = field_is(in->row.at[4], "skew-symmetric") ? -1 : 1;
    return true;
}

static bool read_sizes(scanner *in, banner *self) {
    if (!scan_row(in) || in->row.count != (self->array ? 2 : 3))
        return scan_fail(in, "expected 'ROWS COLUMNS%s'", self->array ? "" : " ENTRIES");
    if (!scan_count(in, "a number of rows", SMX_MAX_ELEMENTS, &self->rows) ||
        !scan_count(in, "a number of columns", SMX_MAX_ELEMENTS, &self->columns))
        return false;
    if (self->rows == 0 || self->columns == 0)
        return scan_fail(in, "the matrix is empty");
    return self->mirror == 0 || self->rows == self->columns ||
           scan_fail(in, "a matrix with symmetry must be square");
}

static void store(const banner *self, size_t i, size_t j, double value, data *out) {
    out->matrix.at[i * self->columns + j] += value;
    if (self->mirror != 0 && i != j)
        out->matrix.at[j * self->columns + i] += self->mirror * value;
}

static bool parse_entry(scanner *in, field entry, double *value) {
    return (reads_costs(in) && field_forbids(in, entry, value)) ||
           parse_number(in, entry, "an entry", value);
}

static bool read_array(scanner *in, const banner *self, data *out) {
    if (self->rows * self->columns > 2 * in->length)
        return scan_fail(in, "the file is too short for %zu by %zu entries", self->rows,
                         self->columns);
    if (!matrix_make_dense(&out->matrix, self->rows, self->columns, &in->error))
        return false;
    for (size_t j = 0; j < self->columns; j++)
        for (size_t i = self->mirror == 0 ? 0 : j + (self->mirror < 0); i < self->rows; i++) {
            field entry;
            double value;
            if (!scan_field(in, "an entry", &entry) || !parse_entry(in, entry, &value))
                return false;
            store(self, i, j, value, out);
        }
    return scan_end(in) && matrix_interpret(in, out, MATRIX_FROM_ARRAY, NULL);
}

static bool read_entries(scanner *in, const banner *self, data *out) {
    size_t promised;
    if (!scan_count(in, "a number of entries", MAX_PROMISED_RECORDS, &promised))
        return false;
    while (scan_row(in)) {
        smx_edge entry = {.weight = 1};
        if (in->row.count != (self->pattern ? 2 : 3))
            return scan_fail(in, "expected 'ROW COLUMN%s'", self->pattern ? "" : " VALUE");
        if (!scan_index(in, "a row", self->rows, &entry.from) ||
            !scan_index(in, "a column", self->columns, &entry.to) ||
            (!self->pattern && !parse_entry(in, in->row.at[2], &entry.weight)) ||
            !add_edge(in, out, entry))
            return false;
    }
    return (!in->error && out->edges.count == promised) ||
           refuse_count(in, "entries", promised, out->edges.count);
}

/* A square matrix is a graph, unless it has a diagonal and the objective needs a matrix. */
static bool is_graph(const scanner *in, const banner *self, const data *out) {
    if (self->rows != self->columns || setting_text(in->options, "similarity"))
        return false;
    bool diagonal = false;
    for (size_t i = 0; i < out->edges.count; i++)
        diagonal = diagonal || out->edges.at[i].from == out->edges.at[i].to;
    return !diagonal || (in->wanted != SHAPE_SIMILARITY && in->wanted != SHAPE_FEATURES);
}

static bool finish_graph(scanner *in, const banner *self, data *out) {
    out->shape = SHAPE_GRAPH;
    out->n = self->rows;
    out->symmetric = self->mirror != 0;
    if (self->mirror < 0 && out->edges.count && !out->negative)
        out->negative =
            g_strdup_printf("%s: half of a skew-symmetric matrix is negative", in->name);
    return true;
}

static bool tabulate(scanner *in, const banner *self, data *out) {
    g_clear_pointer(&out->negative, g_free);
    size_t stored = out->edges.count;
    for (size_t i = 0; self->mirror != 0 && i < stored; i++) {
        smx_edge entry = out->edges.at[i];
        if (entry.from != entry.to &&
            !list_push(out->edges, ((smx_edge){entry.to, entry.from, self->mirror * entry.weight}),
                       &in->error))
            return false;
    }
    bool made =
        matrix_make_sparse(&out->matrix, self->rows, self->columns, &out->edges, &in->error);
    out->edges.count = stored;
    return made;
}

static bool finish_sets(data *out) {
    out->shape = SHAPE_SETS;
    out->n = out->matrix.rows;
    out->sets = out->matrix.pattern;
    out->matrix.pattern = (ragged){0};
    matrix_clear(&out->matrix);
    data_note(out, "each row is an element that covers its columns");
    return true;
}

bool read_mtx(scanner *in, data *out) {
    banner self = {0};
    out->ids.first = 1;
    if (!read_banner(in, &self) || !read_sizes(in, &self))
        return false;
    if (self.array)
        return read_array(in, &self, out);
    if (!read_entries(in, &self, out))
        return false;
    if (is_graph(in, &self, out))
        return finish_graph(in, &self, out);
    bool sets = self.pattern && self.rows != self.columns && !matrix_is_pairwise(in);
    return tabulate(in, &self, out) &&
           (sets ? finish_sets(out) : matrix_interpret(in, out, MATRIX_FROM_ARRAY, NULL));
}
