#include "datasets/readers/evidence.h"

#include <math.h>
#include <string.h>

enum { SAMPLED_ROWS = 1000, SAMPLED_FIELDS = 200000, COMPARED_FIELDS = 64 };

bool has_extension(const scanner *in, const char *extensions) {
    const char *dot = in->inner_name ? strrchr(in->inner_name, '.') : NULL;
    return dot && extensions && word_is_among(dot + 1, strlen(dot + 1), extensions);
}

bool opinion_add(opinion *self, int weight, const char *reason) {
    self->weight += weight;
    g_string_append_printf(self->reasons, "%s%s", self->reasons->len ? "; " : "", reason);
    return true;
}

void opinion_mind_lengths(opinion *self, const evidence *seen) {
    if (seen->table.odd_rows > 1 && 4 * seen->table.odd_rows > seen->table.rows)
        opinion_add(self, -PURPOSE, "though its rows differ in length");
}

static bool same_field(field a, field b) {
    return a.length == b.length && memcmp(a.text, b.text, a.length) == 0;
}

static bool repeats_a_field(const scanner *in) {
    for (size_t i = 1; i < MIN(in->row.count, COMPARED_FIELDS); i++)
        for (size_t j = 0; j < i; j++)
            if (same_field(in->row.at[i], in->row.at[j]))
                return true;
    return false;
}

static void outline_row(const scanner *in, outline *sample, bool first) {
    double previous = -1, value = 0;
    bool word = false, number = false, fraction = false;
    for (size_t i = 0; i < in->row.count; i++) {
        value_kind kind = field_kind(in, in->row.at[i], &value);
        bool whole = kind == VALUE_NUMBER && value >= 0 && value == floor(value) &&
                     !field_is_truth(in->row.at[i]);
        word = word || kind == VALUE_TEXT;
        number = number || kind == VALUE_NUMBER;
        fraction = fraction || (kind == VALUE_NUMBER && value != floor(value));
        sample->rising = sample->rising && whole && value > previous;
        previous = value;
        if (first && whole && sample->counts == i && sample->counts++ < G_N_ELEMENTS(sample->count))
            sample->count[i] = value;
        if (first)
            continue;
        sample->whole = sample->whole && whole;
        sample->least = fmin(sample->least, value);
        sample->largest = fmax(sample->largest, value);
        sample->largest_end = fmax(sample->largest_end, i < 2 ? value : 0);
        sample->self_counted += i == 1 && whole && value + 2 == (double)in->row.count;
    }
    sample->worded += word;
    sample->numbers += number;
    sample->fractions += fraction;
    sample->repeating += repeats_a_field(in);
    sample->loops += in->row.count > 1 && same_field(in->row.at[0], in->row.at[1]);
    if (first) {
        sample->first_width = in->row.count;
        return;
    }
    sample->narrowest = MIN(sample->narrowest, in->row.count);
    sample->widest = MAX(sample->widest, in->row.count);
    sample->triples += in->row.count == 3;
}

outline outline_of(scanner *in, bool past_titles) {
    outline sample = {.narrowest = SIZE_MAX, .whole = true, .rising = true, .least = INFINITY};
    scanner_rewind(in);
    size_t fields = 0;
    for (bool more = past_titles ? scan_past_titles(in, NULL) : scan_row(in);
         more && sample.rows < SAMPLED_ROWS && (fields < SAMPLED_FIELDS || sample.rows < 3);
         more = scan_row(in)) {
        outline_row(in, &sample, past_titles && sample.rows == 0);
        fields += in->row.count;
        sample.rows++;
    }
    return sample;
}

static bool has_zero_diagonal(scanner *in, const evidence *self) {
    size_t diagonal = self->ends_named ? 0 : self->ends[0];
    while (diagonal < self->table.width && !column_is_numeric(&self->table.columns[diagonal]))
        diagonal++;
    if (self->table.rows + diagonal != self->table.width)
        return false;
    for (double number; diagonal < self->table.width && scan_row(in); diagonal++)
        if (diagonal >= in->row.count ||
            field_kind(in, in->row.at[diagonal], &number) != VALUE_NUMBER || number != 0)
            return false;
    return true;
}

void evidence_gather(evidence *self, scanner *in) {
    *self = (evidence){in, outline_of(in, true), .everything = outline_of(in, false)};
    g_autoptr(data) unused = data_new();
    scanner_rewind(in);
    if (!heading_read(in, &self->table, unused)) {
        evidence_clear(self);
        self->table = (heading){0};
        scanner_rewind(in);
    }
    self->ends_named = heading_finds_ends(&self->table, self->ends);
    position start = in->at;
    self->zero_diagonal = has_zero_diagonal(in, self);
    in->at = start;
}

void evidence_clear(evidence *self) {
    heading_clear(&self->table);
}
