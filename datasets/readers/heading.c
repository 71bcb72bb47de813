#include "datasets/readers/heading.h"

#include <math.h>
#include <string.h>

#include "datasets/readers/names.h"

enum { SAMPLED_ROWS = 200, MAX_HEADING_ROWS = 10, EARLIEST_YEAR = 1900 };

static const char *const end_names[2] = {SOURCE_NAMES, TARGET_NAMES};
#define LABEL_NAMES "id node vertex element name label class group"

void heading_clear(heading *self) {
    for (size_t i = 0; self->columns && i < self->width; i++)
        g_free(self->columns[i].name);
    g_free(self->columns);
}

bool column_is_numeric(const column *self) {
    return self->numbers > 0 && self->numbers >= self->texts;
}

bool column_counts_rows(const column *self) {
    return self->rises && !self->texts && self->numbers > 1 &&
           (self->least == 0 || self->least == 1) &&
           self->largest - self->least + 1 == (double)self->numbers;
}

bool column_holds_times(const column *self) {
    return name_means_time(self->name) ||
           (!name_is_among(self->name, "weight") && range_fits_times(self->least, self->largest));
}

size_t heading_index_columns(const heading *self) {
    size_t count = 0;
    while (count + 2 < self->width && (name_means_index(self->columns[count].name) ||
                                       (name_is_among(self->columns[count].name, "id edge") &&
                                        self->columns[count].like_first == 1)))
        count++;
    return count;
}

bool heading_finds_ends(const heading *self, size_t ends[2]) {
    size_t first = heading_index_columns(self), found[2] = {0, 0};
    ends[0] = first;
    ends[1] = first + 1;
    for (size_t end = 0; end < 2; end++) {
        while (found[end] < self->width &&
               !name_is_among(self->columns[found[end]].name, end_names[end]))
            found[end]++;
        /* In a table of features, u and v are more likely coordinates. */
        if (found[end] == self->width ||
            (found[end] > first + 1 && !self->columns[found[end]].name[1]) ||
            self->columns[found[end]].fractions)
            return false;
    }
    memcpy(ends, found, sizeof found);
    return true;
}

static bool field_names(field value, const char *names) {
    g_autofree char *name = g_strndup(value.text, MIN(value.length, 100));
    return name_is_among(name, names);
}

static bool is_text(const scanner *in, field value) {
    double number;
    return field_kind(in, value, &number) == VALUE_TEXT;
}

static void note_title(scanner *in, data *out) {
    field first = in->row.at[0], last = in->row.at[in->row.count - 1];
    field line = {first.text, (uint32_t)(last.text + last.length - first.text), false};
    data_note(out, "line %zu is taken for a title and left out: '%s'", in->at.line,
              field_excerpt(in, line));
}

bool scan_past_titles(scanner *in, data *out) {
    for (size_t titles = 0; scan_row(in); titles++) {
        if (!is_text(in, in->row.at[0]))
            return true;
        if (titles == MAX_HEADING_ROWS)
            return scan_fail(in, "expected a number, but found '%s'",
                             field_excerpt(in, in->row.at[0]));
        if (out)
            note_title(in, out);
    }
    return scan_fail(in, "the file has no data");
}

/* Among the rows with the usual number of cells, the most that any fills. */
static size_t usual_width(scanner *in) {
    size_t cells[SAMPLED_ROWS], filled[SAMPLED_ROWS], rows = 0, usual = 0, most = 0;
    for (; rows < SAMPLED_ROWS && scan_row(in); rows++) {
        cells[rows] = in->cells;
        filled[rows] = in->row.count;
    }
    for (size_t i = 0; i < rows; i++) {
        size_t equal = 0;
        for (size_t j = 0; j < rows; j++)
            equal += cells[j] == cells[i];
        if (equal > most || (equal == most && filled[i] > usual)) {
            most = equal;
            usual = filled[i];
        }
    }
    return usual;
}

/* Whether the row has the table's width, once empty cells at its end count. */
static bool fill_row(scanner *in, const heading *self) {
    if (in->row.count < self->width && in->cells >= self->width)
        in->row.count = self->width;
    return in->row.count == self->width;
}

static void count_value(const scanner *in, field value, column *into) {
    double number = 0;
    value_kind kind = field_kind(in, value, &number);
    if (!into->first.text)
        into->first = value;
    into->like_first += value.length == into->first.length &&
                        memcmp(value.text, into->first.text, value.length) == 0;
    into->texts += kind == VALUE_TEXT;
    into->numbers += kind != VALUE_TEXT && kind != VALUE_MISSING;
    into->truths += kind == VALUE_NUMBER && field_is_truth(value);
    if (kind != VALUE_NUMBER)
        return;
    bool first = into->numbers == 1;
    into->fractions += number != floor(number);
    into->rises = !into->fractions && (first || (into->rises && number > into->largest));
    into->least = first ? number : fmin(into->least, number);
    into->largest = first ? number : fmax(into->largest, number);
}

/* Leaves the scanner where it was. */
static void sample_columns(scanner *in, heading *self) {
    position start = in->at;
    for (size_t i = 0; i < self->width; i++)
        self->columns[i] = (column){.name = self->columns[i].name,
                                    .holds_numbers = column_is_numeric(&self->columns[i])};
    for (self->rows = self->odd_rows = 0; self->rows < SAMPLED_ROWS && scan_row(in); self->rows++) {
        self->odd_rows += !fill_row(in, self);
        for (size_t i = 0; i < self->width && in->row.count == self->width; i++)
            count_value(in, in->row.at[i], &self->columns[i]);
    }
    in->at = start;
}

/* Above columns of text, only the usual names give a header away. */
static bool has_usual_names(const scanner *in) {
    const field *names = in->row.at;
    if (field_names(names[0], LABEL_NAMES) &&
        (in->row.count == 1 || field_names(names[1], LABEL_NAMES)))
        return true;
    return in->row.count > 1 && names[0].length > 1 && field_names(names[0], end_names[0]) &&
           field_names(names[1], end_names[1]);
}

/* pandas writes a stacked matrix under ",,0", with any names that its axes and values have. */
static bool names_stack(const scanner *in) {
    const field *end = in->row.at + in->row.count;
    for (int axis = 0; in->row.count >= 3 && axis < 2; axis++)
        if (end[axis - 3].length > 0 &&
            (end[axis - 3].length == 1 ||
             !field_names(end[axis - 3], axis ? "level1 " SITE_NAMES " " TARGET_NAMES
                                              : "level0 " CLIENT_NAMES " " SOURCE_NAMES)))
            return false;
    if (in->row.count != 3 && in->row.count != 4)
        return false;
    double number = 1;
    value_kind kind = field_kind(in, end[-1], &number);
    return kind == VALUE_NUMBER
               ? number == 0
               : kind == VALUE_TEXT && (end[-2].length == 0 || field_names(end[-2], "level1"));
}

/* For a line such as "#ff8800,0.5,2". Without numbers to go by, "# a remark" is still a comment. */
static bool has_shape_of_data(const scanner *in, const void *table) {
    const heading *self = table;
    if (in->cells < self->width || in->row.count > self->width || self->columns[0].holds_numbers ||
        has_usual_names(in))
        return false;
    bool numbers = false;
    for (size_t i = 1; i < self->width; i++) {
        if (self->columns[i].holds_numbers && is_text(in, in->row.at[i]))
            return false;
        numbers = numbers || self->columns[i].holds_numbers;
    }
    return starts_with_tag(in, NULL) || (numbers && in->delimiter != ' ');
}

/* scikit-learn's files start with "ROWS,FEATURES,CLASS,CLASS…". */
static bool describes_sizes(const scanner *in, const heading *self) {
    double rows, features;
    return self->width > 2 && in->row.count >= 4 && field_is_count(in, in->row.at[0], &rows) &&
           field_is_count(in, in->row.at[1], &features) && features + 1 == (double)self->width &&
           is_text(in, in->row.at[2]) && is_text(in, in->row.at[3]) &&
           column_is_numeric(&self->columns[2]);
}

/* The step between these fields, if they are whole numbers that rise evenly; otherwise 0. */
static int64_t even_step(const field *fields, size_t count, int64_t *first) {
    int64_t step = 1, previous = 0, number;
    for (size_t i = 0; i < count; previous = number, i++) {
        if (!parse_plain_integer(fields[i].text, fields[i].length, &number) || number < 0)
            return 0;
        *first = i == 0 ? number : *first;
        step = i == 1 ? number - previous : step;
        if (i > 0 && (step <= 0 || number - previous != step))
            return 0;
    }
    return count ? step : 0;
}

/* Whether 1, 2, 3… stands above a square of pairs, or above costs of quite another size. */
static bool names_pairs(const scanner *in, const heading *self, size_t count) {
    bool costs = reads_costs(in);
    if (self->rows == count + 1 && (costs || in->wanted == SHAPE_GRAPH ||
                                    setting_is(in->options, "similarity", "precomputed")))
        return true;
    size_t larger = 0;
    for (size_t i = 0; i < self->width; i++)
        larger += self->columns[i].largest > (double)(count * self->rows);
    return costs && 2 * larger > count;
}

/* Columns may be named 0, 1, 2…, or by years or wavelengths, perhaps beside an id and a label. */
static bool numbers_columns(const scanner *in, const heading *self) {
    const field *names = in->row.at;
    const column *corner = self->columns;
    if (names[0].length == 0 && self->width > 1 && corner->like_first == 1 &&
        (corner->rises || corner->texts) && corner->numbers + corner->texts + 1 >= self->rows)
        return true;
    size_t first = names[0].length == 0 || is_text(in, names[0]), end = self->width, fractional = 0;
    end -= end > first && is_text(in, names[end - 1]);
    int64_t start = 0, step = even_step(names + first, end - first, &start);
    size_t count = end - first;
    if (step == 0)
        return false;
    for (size_t i = first; i < end; i++)
        fractional += 2 * self->columns[i].fractions > self->rows;
    if (names[0].length == 0 || (first && field_names(names[0], LABEL_NAMES " " CLIENT_NAMES)))
        return true;
    bool worded = (first && column_is_numeric(corner)) ||
                  (end < self->width && field_names(names[end], LABEL_NAMES " target"));
    bool from_zero = step == 1 && start == 0;
    if (count >= 2 &&
        (worded || (from_zero && fractional == count && self->rows >= TELLING_COLUMN_ROWS)))
        return true;
    /* Above whole numbers it might be a first row of edges, or of distances along a line. */
    bool counts = step == 1 && (start <= 1 || start >= EARLIEST_YEAR) && self->rows > 2 &&
                  self->rows != count;
    return (count >= 3 && 2 * fractional > count) ||
           (count >= 4 && counts && (start != 1 || first || names_pairs(in, self, count)));
}

/* How many more words than numbers the row has in the columns that hold numbers. */
static size_t wordiness(const scanner *in, const heading *self) {
    column seen = {0};
    for (size_t i = 0; i < MIN(in->row.count, self->width); i++)
        if (column_is_numeric(&self->columns[i]))
            count_value(in, in->row.at[i], &seen);
    return seen.texts > seen.numbers ? seen.texts - seen.numbers : 0;
}

/* Below the names, one word may be a damaged value, but several are a row of units. */
static bool is_title(const scanner *in, const heading *self) {
    if (self->named)
        return wordiness(in, self) > 1;
    if (describes_sizes(in, self))
        return true;
    if (in->row.count == self->width)
        return false;
    return wordiness(in, self) || (is_text(in, in->row.at[0]) &&
                                   (in->row.count == 1 || column_is_numeric(&self->columns[0])));
}

/* A title may have as many words as the table has columns, and so may a row that groups them. */
static bool names_may_follow(const scanner *in, const heading *self) {
    bool gaps = false;
    for (size_t i = 1; i < self->width; i++)
        gaps = gaps || !*self->columns[i].name;
    return gaps || in->delimiter == ' ';
}

/* R writes no name above the names of the rows. */
static bool omits_corner(const scanner *in, const heading *self) {
    const column *corner = self->columns;
    if (self->named || in->cells + 1 != self->width || in->row.count != in->cells ||
        (!corner->rises && corner->numbers > corner->texts && corner->like_first > 1))
        return false;
    bool quoted = true, numbers = false;
    for (size_t i = 0; i < in->row.count; i++) {
        if (!in->row.at[i].quoted && !is_text(in, in->row.at[i]))
            return false;
        quoted = quoted && in->row.at[i].quoted;
        numbers = numbers || column_is_numeric(&self->columns[i + 1]);
    }
    /* A title may have as many words, above numbers that happen to rise. */
    bool names_rows =
        !column_is_numeric(corner) || (corner->rises && corner->numbers >= 5 && corner->least >= 1);
    return (numbers && in->row.count > 1 && names_rows &&
            (in->delimiter != ' ' || corner->like_first == 1 || !column_is_numeric(corner))) ||
           (quoted && !corner->fractions && (in->row.count > 1 || in->delimiter == ' '));
}

static bool is_header(const scanner *in, const heading *self) {
    if (in->row.count != self->width || describes_sizes(in, self))
        return false;
    if (self->named)
        return names_may_follow(in, self) && (wordiness(in, self) > 1 || has_usual_names(in));
    return setting_is(in->options, "header", "yes") || wordiness(in, self) ||
           numbers_columns(in, self) || has_usual_names(in) || names_stack(in);
}

static void take_names(scanner *in, heading *self, data *out) {
    size_t unnamed = self->width - in->row.count;
    for (size_t i = 0; i < self->width; i++) {
        g_free(self->columns[i].name);
        self->columns[i].name =
            g_strdup(i < unnamed ? "" : field_text(in, in->row.at[i - unnamed]));
    }
    static const char *const stacked[] = {"from", "to", "value"};
    for (size_t part = 0; part < G_N_ELEMENTS(stacked) && names_stack(in); part++) {
        char **name = &self->columns[self->width - G_N_ELEMENTS(stacked) + part].name;
        if (part < 2 ? name_is_among(*name, CLIENT_NAMES " " SITE_NAMES) : name_means_time(*name))
            continue;
        g_free(*name);
        *name = g_strdup(stacked[part]);
    }
    self->named = true;
    data_note(out, "line %zu is taken for the names of the columns", in->at.line);
}

/* NumPy and SNAP write their header as a comment, right above the data. */
static void take_commented_names(scanner *in, heading *self, data *out) {
    position start = in->at;
    const char *comment = scan_row(in) ? in->above.comment : NULL;
    if (comment) {
        size_t line = start.next_line;
        for (const char *c = start.next; c < comment; c++)
            line += *c == '\n';
        bool is_corner =
            comment[1] == in->delimiter && in->delimiter != ' ' && in->delimiter != '\t';
        in->at = (position){is_corner ? comment + 1 : comment + strspn(comment, "#%/ \t"),
                            .next_line = line};
        bool fits = scan_row(in) && in->at.line == line && in->row.count == self->width;
        for (size_t i = is_corner; fits && i < self->width; i++)
            fits = is_text(in, in->row.at[i]);
        if (fits && (in->delimiter != ' ' || has_usual_names(in) ||
                     field_names(in->row.at[0], "id index i " SOURCE_NAMES " " CLIENT_NAMES)))
            take_names(in, self, out);
    }
    g_clear_error(&in->error);
    in->at = start;
}

static bool measure_table(scanner *in, heading *self) {
    position start = in->at;
    in->is_data = NULL;
    self->width = usual_width(in);
    if (self->width == 0 && !in->error) {
        in->at = start;
        in->is_data = starts_with_tag;
        self->width = usual_width(in);
    }
    if (in->error || self->width == 0)
        return scan_fail(in, "the file has no data");
    self->columns = memory_allocate(self->width, sizeof(column), &in->error);
    if (!self->columns)
        return false;
    in->at = start;
    sample_columns(in, self);
    in->is_data = has_shape_of_data;
    in->context = self;
    sample_columns(in, self);
    return true;
}

static void note_possible_header(const scanner *in, const heading *self, data *out) {
    int64_t first;
    if (!self->named && in->row.count >= 4 && even_step(in->row.at, in->row.count, &first))
        data_note(out,
                  "line %zu is read as data, but may number the columns; if so, give --header yes",
                  in->at.line);
}

bool heading_read(scanner *in, heading *self, data *out) {
    position start = in->at;
    if (!measure_table(in, self))
        return false;
    size_t most = setting_is(in->options, "header", "no") ? 0 : MAX_HEADING_ROWS;
    for (size_t rows = 0; rows < most && scan_row(in); rows++) {
        if (is_header(in, self) || omits_corner(in, self))
            take_names(in, self, out);
        else if (is_title(in, self))
            note_title(in, out);
        else {
            note_possible_header(in, self, out);
            break;
        }
        start = in->at;
    }
    in->at = start;
    if (most && !self->named && !in->error)
        take_commented_names(in, self, out);
    sample_columns(in, self);
    return !in->error;
}

bool heading_next_row(scanner *in, heading *self) {
    if (!scan_row(in))
        return false;
    /* Right below the names, empty lines are layout. */
    if (self->next_number > 0) {
        self->next_number += in->above.empty_rows;
        self->first_empty =
            self->first_empty || !in->above.empty_rows ? self->first_empty : in->above.line;
        self->first_moved =
            self->first_moved || !in->above.blank_lines ? self->first_moved : in->above.line;
    }
    self->next_number++;
    return fill_row(in, self) ||
           scan_fail(in, "this line has %zu fields where most have %zu: a value is %s",
                     in->row.count, self->width,
                     in->row.count < self->width ? "missing" : "extra, or holds the delimiter");
}

bool heading_finish(scanner *in, size_t rows, data *out) {
    if (in->at.inner_comments)
        data_note(out, "lines among the data that start with # or %%, taken for comments: %zu",
                  in->at.inner_comments);
    return !in->error && (rows > 0 || scan_fail(in, "the file has no data"));
}

void note_moved_rows(size_t line, data *out) {
    if (line)
        data_note(out,
                  "line %zu is empty and is not counted, so the numbers of the rows below it have "
                  "moved up",
                  line);
}

bool is_total_row(scanner *in, data *out) {
    if (in->row.at[0].length > 12 || !g_ascii_isalpha(in->row.at[0].text[0]) ||
        !field_names(in->row.at[0], "total totals sum grandtotal") ||
        in->at.next[strspn(in->at.next, " \t\n,;")])
        return false;
    data_note(out, "line %zu is taken for a row of totals, and left out", in->at.line);
    return true;
}
