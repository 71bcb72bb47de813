/* Which format a text is in. Unless it names itself, every format weighs the same evidence: the
 * content, the header, the extension and the objective. The heaviest wins and says why; where two
 * weigh the same, the user must choose. */
#include <string.h>

#include "datasets/readers/formats.h"

/* A first line that predicts this many rows is no coincidence. */
enum { TELLING_ROWS = 50 };

/* These tell a delimiter, or are used for anything. */
#define VAGUE_EXTENSIONS "csv tsv dat"

typedef struct candidate {
    const format *format;
    opinion view;
    data *result; /* of a trial, or its failure */
    GError *failure;
    size_t failure_line;
} candidate;

static void candidate_clear(void *item) {
    candidate *self = item;
    g_string_free(self->view.reasons, TRUE);
    data_free(self->result);
    g_clear_error(&self->failure);
}

static void try_reading(scanner *in, candidate *self) {
    self->result = read_as(in, self->format);
    self->failure_line = in->at.line;
    self->failure = g_steal_pointer(&in->error);
}

static bool is_also_edge_list(const outline *sample) {
    return sample->rows > 1 && sample->first_width <= 3 && sample->counts == sample->first_width &&
           sample->narrowest == sample->first_width && sample->widest == sample->first_width;
}

/* For a format whose first line counts the rest, only reading it tells. */
static bool weigh_counts(const evidence *seen, candidate *self) {
    scanner *in = seen->in;
    const outline *sample = &seen->sample;
    likelihood judged = self->format->judge(sample);
    if (judged == UNLIKELY)
        return false;
    bool declared = has_extension(in, self->format->extensions);
    try_reading(in, self);
    if (self->result) {
        self->view.doubtful = !declared && is_also_edge_list(sample) && sample->rows < TELLING_ROWS;
        return opinion_add(&self->view, COUNTED + (judged == LIKELY) * SIGN,
                           "the first line counts the rest");
    }
    /* Small numbers on a first line are common in tables and in baskets too. */
    bool table =
        has_extension(in, "csv tsv") || (shape_is_matrix(in->wanted) && is_also_edge_list(sample));
    bool baskets = (has_extension(in, "dat fimi") || in->wanted == SHAPE_SETS) &&
                   sample->largest_end > sample->count[0];
    return (declared || (judged == LIKELY && !table && !baskets)) &&
           opinion_add(&self->view, PROMISED, "the first line seems to count the rest");
}

static bool weigh(const evidence *seen, candidate *self) {
    const scanner *in = seen->in;
    const format *row = self->format;
    bool extended = has_extension(in, row->extensions), vague = has_extension(in, VAGUE_EXTENSIONS);
    if (row->judge ? !weigh_counts(seen, self)
                   : !row->weigh || (!row->weigh(seen, &self->view) && (!extended || vague)))
        return false;
    if (extended)
        opinion_add(&self->view, vague ? HINT : DECLARED, "its extension says so");
    if (in->wanted == row->holds || (shape_is_matrix(in->wanted) && shape_is_matrix(row->holds)))
        opinion_add(&self->view, PURPOSE, "it suits the objective");
    return true;
}

static GArray *weigh_all(scanner *in) {
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(candidate));
    g_array_set_clear_func(candidates, candidate_clear);
    g_auto(evidence) seen;
    evidence_gather(&seen, in);
    position rows = in->at;
    for (const format *row = formats; row->name; row++) {
        candidate next = {row, .view.reasons = g_string_new(NULL)};
        scanner_rewind(in);
        in->at = rows;
        char delimiter = in->delimiter;
        if (weigh(&seen, &next))
            g_array_append_val(candidates, next);
        else
            candidate_clear(&next);
        in->delimiter = delimiter;
    }
    scanner_rewind(in);
    return candidates;
}

/* Of two that are damaged, the one that read further is the likelier. */
static bool outweighs(const candidate *first, const candidate *second) {
    if (first->view.weight == second->view.weight && first->failure && second->failure)
        return first->failure_line >= second->failure_line;
    return first->view.weight > second->view.weight;
}

/* The heaviest that is not doubtful, and a rival that it does not outweigh, if there is one. */
static candidate *choose(GArray *candidates, candidate **rival) {
    candidate *all = (candidate *)(void *)candidates->data, *best = NULL;
    for (guint i = 0; i < candidates->len; i++)
        if (!all[i].view.doubtful && (!best || !outweighs(best, &all[i])))
            best = !best || outweighs(&all[i], best) ? &all[i] : best;
    for (guint i = 0; i < candidates->len; i++) {
        best = best ? best : &all[i];
        bool stands = all[i].view.doubtful ? best->view.weight < COUNTED || !best->result
                                           : !outweighs(best, &all[i]);
        if (&all[i] != best && stands && !*rival)
            *rival = &all[i];
    }
    return best;
}

static const format *marked_format(scanner *in) {
    char delimiter = in->delimiter, decimal_mark = in->decimal_mark;
    for (const format *row = formats; row->name; row++) {
        scanner_rewind(in);
        if (!row->binary && row->is_marked &&
            (row->is_marked(in) || has_extension(in, row->extensions)))
            return row;
        in->delimiter = delimiter;
        in->decimal_mark = decimal_mark;
    }
    return NULL;
}

data *read_detected(scanner *in) {
    const format *marked = marked_format(in);
    if (marked)
        return read_as(in, marked);
    g_autoptr(GArray) candidates = weigh_all(in);
    candidate *rival = NULL, *best = choose(candidates, &rival);
    if (!best)
        return read_as(in, format_named("csv")); /* which says best what is wrong */
    if (rival) {
        scanner_report(in, "the file fits both %s and %s; choose one with --format",
                       MIN(best, rival)->format->name, MAX(best, rival)->format->name);
        return NULL;
    }
    if (!best->result && !best->failure)
        try_reading(in, best);
    if (best->result)
        g_ptr_array_insert(best->result->notes, 0,
                           g_strdup_printf("read as %s: %s (--format chooses another)",
                                           best->format->name, best->view.reasons->str));
    else if (has_extension(in, best->format->extensions))
        in->error = g_steal_pointer(&best->failure);
    else
        in->error = g_error_new(best->failure->domain, best->failure->code,
                                "%s (read as %s; --format chooses another)", best->failure->message,
                                best->format->name);
    return g_steal_pointer(&best->result);
}
