/* Costs in long form: "CLIENT SITE COST" a line. A pair without a line is forbidden. */
#include <math.h>

#include "datasets/model/costs.h"
#include "datasets/readers/formats.h"
#include "datasets/readers/names.h"

enum { CLIENT, SITE, COST, PARTS };
enum { SAMPLED_ROWS = 1000, TELLING_ROWS = 50 };

typedef struct cost_list {
    heading table;
    size_t columns[PARTS];
    size_t named;      /* how many of them by their names */
    id_table ids[2];   /* of the clients, and of the sites */
    edge_list entries; /* from client to site */
} cost_list;

static void cost_list_clear(cost_list *self) {
    heading_clear(&self->table);
    ids_clear(&self->ids[CLIENT]);
    ids_clear(&self->ids[SITE]);
    g_free(self->entries.at);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(cost_list, cost_list_clear)

/* By name; the other parts take the other columns in order. */
static bool find_columns(cost_list *self) {
    static const char *const names[PARTS] = {CLIENT_NAMES " " SOURCE_NAMES,
                                             SITE_NAMES " " TARGET_NAMES, COST_NAMES};
    const heading *table = &self->table;
    size_t first = heading_index_columns(table), next = first;
    for (size_t part = 0; part < PARTS; part++) {
        size_t *found = &self->columns[part];
        for (*found = first;
             *found < table->width && !name_is_among(table->columns[*found].name, names[part]);)
            ++*found;
        self->named += *found < table->width;
    }
    for (size_t part = 0; part < PARTS; part++) {
        while (next < table->width && (next == self->columns[CLIENT] ||
                                       next == self->columns[SITE] || next == self->columns[COST]))
            next++;
        if (self->columns[part] == table->width)
            self->columns[part] = next;
    }
    return table->width == first + PARTS || self->named == PARTS;
}

static bool read_entries(scanner *in, cost_list *self, size_t most) {
    while (self->entries.count < most && heading_next_row(in, &self->table)) {
        uint32_t ends[2];
        for (size_t part = CLIENT; part <= SITE; part++) {
            field id = in->row.at[self->columns[part]];
            if (id.length == 0)
                return scan_fail(in, "the %s is missing", part == CLIENT ? "client" : "site");
            ends[part] = ids_intern(&self->ids[part], field_id(in, id));
        }
        double cost;
        field value = in->row.at[self->columns[COST]];
        if ((!field_forbids(in, value, &cost) && !parse_number(in, value, "a cost", &cost)) ||
            !list_push(self->entries, ((smx_edge){ends[CLIENT], ends[SITE], cost}), &in->error))
            return false;
    }
    return !in->error;
}

/* Whether clients and sites are one set of points: they share ids, but none has a cost to itself.
 */
static bool is_one_set(const cost_list *self) {
    const GPtrArray *clients = self->ids[CLIENT].names, *sites = self->ids[SITE].names;
    if (self->table.named &&
        name_is_among(self->table.columns[self->columns[CLIENT]].name, CLIENT_NAMES) &&
        name_is_among(self->table.columns[self->columns[SITE]].name, SITE_NAMES))
        return false;
    for (size_t k = 0; k < self->entries.count; k++)
        if (g_str_equal(clients->pdata[self->entries.at[k].from],
                        sites->pdata[self->entries.at[k].to]))
            return false;
    uint32_t site, shared = 0;
    for (guint i = 0; i < clients->len; i++)
        shared += ids_find(&self->ids[SITE], sites->len, clients->pdata[i], &site);
    return 2 * shared >= clients->len;
}

/* A pair that is listed one way only holds both ways. */
static bool join_sets(cost_list *self, data *out, GError **error) {
    for (size_t k = 0; k < self->entries.count; k++) {
        smx_element *client = &self->entries.at[k].from;
        *client = ids_intern(&self->ids[SITE], self->ids[CLIENT].names->pdata[*client]);
    }
    size_t n = ids_interned(&self->ids[SITE]);
    g_auto(matrix) listed = {0};
    if (!matrix_make_sparse(&listed, n, n, &self->entries, error))
        return false;
    for (size_t k = 0, count = self->entries.count; k < count; k++) {
        smx_edge entry = self->entries.at[k];
        if (!matrix_find(&listed, entry.to, entry.from) &&
            !list_push(self->entries, ((smx_edge){entry.to, entry.from, entry.weight}), error))
            return false;
    }
    data_note(out, "clients and sites are taken for the same points, and a pair listed one way "
                   "holds both ways");
    return true;
}

static bool tabulate(scanner *in, cost_list *self, data *out) {
    bool one_set = is_one_set(self);
    if (one_set && !join_sets(self, out, &in->error))
        return false;
    const id_table *clients = &self->ids[one_set ? SITE : CLIENT];
    if (!matrix_make_sparse(&out->matrix, ids_interned(clients), ids_interned(&self->ids[SITE]),
                            &self->entries, &in->error))
        return false;
    /* Repeats were added up, and must agree. */
    for (size_t k = 0; out->matrix.count < self->entries.count && k < out->matrix.count; k++)
        out->matrix.at[k] = NAN;
    for (size_t k = 0; out->matrix.count < self->entries.count && k < self->entries.count; k++) {
        smx_edge entry = self->entries.at[k];
        double *cost = (double *)matrix_find(&out->matrix, entry.from, entry.to);
        if (!isnan(*cost) && *cost != entry.weight)
            return scan_fail(in, "the pair of '%s' and '%s' has two costs, %g and %g",
                             (char *)clients->names->pdata[entry.from],
                             (char *)self->ids[SITE].names->pdata[entry.to], *cost, entry.weight);
        *cost = entry.weight;
    }
    return true;
}

static bool take_costs(scanner *in, cost_list *self, data *out) {
    in->at.line = 0;
    data_note(out, "columns %zu, %zu and %zu hold the client, the site and the cost",
              self->columns[CLIENT] + 1, self->columns[SITE] + 1, self->columns[COST] + 1);
    if (!tabulate(in, self, out))
        return false;
    note_lookalikes(&self->ids[SITE], out);
    out->ids = self->ids[SITE];
    self->ids[SITE] = (id_table){0};
    return data_take_as_costs(out, &in->error);
}

typedef enum grid_fit { NO_GRID, PAIRS_ONCE, PARTIAL_GRID, FULL_GRID } grid_fit;

/* The rival reading is a matrix with three sites, whose entries would not form a grid. */
static grid_fit fit_grid(const cost_list *self) {
    size_t rows = self->entries.count, height = ids_interned(&self->ids[CLIENT]),
           width = ids_interned(&self->ids[SITE]);
    g_auto(matrix) grid = {0};
    if (!matrix_make_sparse(&grid, height, width, &self->entries, NULL) || grid.count < rows)
        return NO_GRID;
    if (rows + MAX(height, width) > height * width &&
        (MIN(height, width) > 1 || rows >= TELLING_ROWS) &&
        rows > MAX(height, width) - (rows >= TELLING_ROWS))
        return FULL_GRID;
    return 2 * rows >= 3 * height && 2 * rows >= 3 * width ? PARTIAL_GRID : PAIRS_ONCE;
}

bool try_as_long_costs(scanner *in, data *out) {
    g_auto(cost_list) self = {.columns = {CLIENT, SITE, COST}};
    for (size_t i = 0; i < out->matrix.rows; i++) {
        const double *row = matrix_row_at(&out->matrix, i).values;
        char id[G_ASCII_DTOSTR_BUF_SIZE];
        smx_edge entry = {.weight = isnan(row[COST]) ? INFINITY : row[COST]};
        entry.from = ids_intern(&self.ids[CLIENT], spell_number(id, row[CLIENT]));
        entry.to = ids_intern(&self.ids[SITE], spell_number(id, row[SITE]));
        if (!list_push(self.entries, entry, &in->error))
            return false;
    }
    grid_fit fit = fit_grid(&self);
    if (fit == PARTIAL_GRID)
        return scan_fail(
            in, "the array fits both a matrix with three sites (--format npy or npz) "
                "and rows of client, site and cost (save it as text, and give --format costs)");
    return fit != FULL_GRID || take_costs(in, &self, out);
}

bool read_costs(scanner *in, data *out) {
    g_auto(cost_list) self = {0};
    if (!heading_read(in, &self.table, out))
        return false;
    if (!find_columns(&self))
        return scan_fail(in, "expected three columns: client, site and cost");
    return read_entries(in, &self, SIZE_MAX) && heading_finish(in, self.entries.count, out) &&
           take_costs(in, &self, out);
}

bool weigh_costs(const evidence *seen, opinion *view) {
    scanner *in = seen->in;
    g_auto(cost_list) self = {0};
    g_autoptr(data) unused = data_new();
    scanner_rewind(in);
    if (!heading_read(in, &self.table, unused) || !find_columns(&self))
        return false;
    const column *clients = &self.table.columns[self.columns[CLIENT]],
                 *sites = &self.table.columns[self.columns[SITE]];
    bool says_so = name_is_among(clients->name, CLIENT_NAMES) &&
                   name_is_among(sites->name, SITE_NAMES) && self.named == PARTS;
    if (clients->fractions || sites->fractions ||
        (!reads_costs(in) &&
         !(says_so && !setting_text(in->options, "similarity") && in->wanted != SHAPE_GRAPH)))
        return false;
    if (self.named == PARTS || !column_is_numeric(sites))
        return opinion_add(view, DECLARED + PURPOSE + SIGN,
                           "each row has a client, a site and a cost");
    if (!read_entries(in, &self, SAMPLED_ROWS))
        return false;
    grid_fit fit = fit_grid(&self);
    bool clients_repeat = ids_interned(&self.ids[CLIENT]) < self.entries.count;
    if (fit == FULL_GRID || (fit != NO_GRID && !column_is_numeric(clients) && clients_repeat))
        return opinion_add(view, DECLARED + PURPOSE + SIGN,
                           "its first two columns list pairs, each once");
    view->doubtful = fit == PARTIAL_GRID;
    return view->doubtful;
}
