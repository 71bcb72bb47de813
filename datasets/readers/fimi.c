/* A set a line: the numbers or the names of its items. Or, under a header that says so, a set and
 * one of its items a line. The sets are the elements. */
#include "datasets/readers/formats.h"
#include "datasets/readers/names.h"

/* One word among numbers is a title, or damage. */
static bool has_named_items(scanner *in) {
    outline sample = outline_of(in, false);
    scanner_rewind(in);
    return 2 * sample.worded > sample.rows;
}

static bool read_item(scanner *in, field value, id_table *names, data *out) {
    size_t item;
    if (names)
        return value.length == 0 ||
               ragged_push(&out->sets, ids_intern(names, field_id(in, value)), &in->error);
    return parse_count(in, value, "an item", UINT32_MAX, &item) &&
           ragged_push(&out->sets, item, &in->error);
}

enum { SET, ITEM };

/* By a header such as "basket_id,item_id", in any order, perhaps with an index and a quantity. */
static bool finds_pairs(const heading *table, size_t columns[2]) {
    size_t first = heading_index_columns(table), found[2] = {0, 0};
    for (size_t i = first; table->named && table->width <= first + 3 && i < table->width; i++) {
        const char *name = table->columns[i].name;
        bool item = text_has_word(name, "item product element term word token tag movie gene sku");
        if (item || name_means_id(name) ||
            text_has_word(name,
                          "set basket transaction order invoice user customer doc document")) {
            columns[item ? ITEM : SET] = i;
            found[item ? ITEM : SET]++;
        }
    }
    return found[SET] == 1 && found[ITEM] == 1;
}

static bool read_pairs(scanner *in, heading *table, const size_t columns[2], data *out) {
    g_auto(id_table) items = {0};
    edge_list pairs = {0};
    while (heading_next_row(in, table)) {
        const field pair[] = {in->row.at[columns[SET]], in->row.at[columns[ITEM]]};
        if (pair[SET].length == 0 || pair[ITEM].length == 0)
            scanner_report(in, "the %s is missing", pair[SET].length ? "item" : "set");
        smx_edge entry = {ids_intern(&out->ids, field_id(in, pair[SET])), 0, 1};
        entry.to = ids_intern(&items, field_id(in, pair[ITEM]));
        if (in->error || !list_push(pairs, entry, &in->error))
            break;
    }
    out->shape = SHAPE_SETS;
    out->n = ids_interned(&out->ids);
    g_auto(matrix) members = {0};
    bool made = heading_finish(in, pairs.count, out) &&
                matrix_make_sparse(&members, out->n, ids_interned(&items), &pairs, &in->error);
    g_free(pairs.at);
    out->sets = members.pattern;
    members.pattern = (ragged){0};
    return made && ragged_compact(&out->sets, &in->error);
}

static bool read_lines(scanner *in, data *out) {
    g_auto(id_table) names = {0};
    bool named = has_named_items(in), titled = setting_is(in->options, "header", "yes");
    if (named || titled ? !(scan_row(in) && (!titled || scan_row(in))) : !scan_past_titles(in, out))
        return scan_fail(in, "the file has no data");
    size_t blank = 0;
    do {
        if (!blank && ragged_rows(&out->sets) && in->above.blank_lines + in->above.empty_rows)
            blank = in->above.line;
        for (size_t i = 0; i < in->row.count; i++)
            if (!read_item(in, in->row.at[i], named ? &names : NULL, out))
                return false;
    } while (ragged_end_set(&out->sets, &in->error) && scan_row(in));
    note_moved_rows(blank, out);
    note_lookalikes(&names, out);
    out->shape = SHAPE_SETS;
    out->n = ragged_rows(&out->sets);
    return heading_finish(in, out->n, out) && ragged_compact(&out->sets, &in->error);
}

bool read_fimi(scanner *in, data *out) {
    g_auto(heading) table = {0};
    g_autoptr(data) unused = data_new();
    size_t columns[2];
    if (heading_read(in, &table, unused) && finds_pairs(&table, columns))
        return read_pairs(in, &table, columns, out);
    scanner_rewind(in);
    return read_lines(in, out);
}

/* Any whole numbers would fit, damaged graphs included, so sets need a sign of their own. */
bool weigh_fimi(const evidence *seen, opinion *view) {
    const scanner *in = seen->in;
    const outline *all = &seen->everything, *sample = &seen->sample;
    bool asked = in->wanted == SHAPE_SETS || has_extension(in, "dat");
    size_t columns[2];
    if (in->wanted == SHAPE_SETS && !seen->ends_named && finds_pairs(&seen->table, columns))
        return opinion_add(view, DECLARED, "its heading speaks of sets and their items");
    if (2 * all->worded > all->rows)
        return in->wanted == SHAPE_SETS && !all->fractions && 2 * all->numbers < all->rows &&
               !seen->table.named && opinion_add(view, 1, "its rows list names");
    size_t narrowest = MIN(sample->narrowest, sample->first_width),
           widest = MAX(sample->widest, sample->first_width);
    if (sample->rows == 0 || !sample->whole || sample->counts != sample->first_width ||
        sample->largest <= 1)
        return false;
    bool even = narrowest == widest;
    if (in->wanted == SHAPE_SETS && widest > 2 && has_extension(in, "csv tsv"))
        opinion_add(view, HINT, "sets are saved under its extension too");
    if (sample->rising && widest > 3 && (in->delimiter == ' ' || in->delimiter == '\t'))
        return opinion_add(view, even ? HINT : SIGN, "the ids rise along each row");
    if (!even)
        return asked && opinion_add(view, HINT, "its rows of ids differ in length");
    /* A table of counts repeats its numbers within a row, and a set does not. */
    if (!asked || 2 * sample->repeating > sample->rows)
        return false;
    if (sample->repeating > 0 || (seen->table.named && name_means_id(seen->table.columns->name)))
        return opinion_add(view, (widest > 3 || in->delimiter != ' ' ? HINT : SIGN) - PURPOSE,
                           "few rows repeat an id");
    return opinion_add(view, widest > 3 && in->wanted != SHAPE_SETS ? 0 : 1,
                       "no row repeats an id");
}
