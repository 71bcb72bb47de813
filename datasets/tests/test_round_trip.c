/* A random instance, written in each format and spelling, reads back as the same problem: under
 * detection, every set has the value that the definition gives. */
#include "datasets/tests/packing.h"
#include "datasets/tests/support.h"

enum { MOST = 9, SEEDS = 40 };

/* A graph's weights, rows of points, rows of 0 and 1 for sets, or costs. */
typedef struct sample {
    GRand *random;
    size_t n, rows, columns;
    double at[MOST][MOST];
    const char *settings;
    double (*value)(const struct sample *self, unsigned mask);
} sample;

static size_t draw(const sample *self, int least, int most) {
    return (size_t)g_rand_int_range(self->random, least, most + 1);
}

static bool in(unsigned mask, size_t element) {
    return mask >> element & 1;
}

/* Ids are numbers, perhaps after a stem, and their order is that of the elements. */
static void find_places(const instance *loaded, size_t n, size_t *place) {
    double numbers[MOST];
    for (smx_element u = 0; u < n; u++) {
        json_auto_t *id = instance_element_id(loaded, u);
        numbers[u] = json_is_string(id)
                         ? g_ascii_strtod(strpbrk(json_string_value(id), "0123456789"), NULL)
                         : json_number_value(id);
    }
    for (size_t u = 0; u < n; u++) {
        place[u] = 0;
        for (size_t v = 0; v < n; v++)
            place[u] += numbers[v] < numbers[u];
    }
}

static void check_file(const sample *self, const char *path, const char *shown) {
    g_autoptr(GError) error = NULL;
    g_autoptr(instance) loaded = load_instance(path, self->settings, &error);
    if (!loaded || smx_objective_size(instance_objective(loaded)) != self->n)
        fail_msg("%s with %s: %s\n%s", path, self->settings,
                 error ? error->message : "the wrong size", shown);
    size_t place[MOST] = {0};
    find_places(loaded, self->n, place);
    for (unsigned mask = 1; mask < 1U << self->n; mask += 3) {
        unsigned meant = 0;
        for (size_t u = 0; u < self->n; u++)
            meant |= (unsigned)in(mask, u) << place[u];
        smx_element set[MOST];
        json_auto_t *fields =
            instance_record_fields(loaded, NULL, NULL, &(smx_set){set, unpack_mask(mask, set)});
        json_t *cost = json_object_get(fields, "original_cost");
        double found = json_object_get(fields, "unserved") ? -1
                       : cost                              ? json_number_value(cost)
                                                           : value_of_mask(loaded, mask);
        if (fabs(found - self->value(self, meant)) > 1e-9 * (1 + fabs(found)))
            fail_msg("%s with %s: %g for %g\n%s", path, self->settings, found,
                     self->value(self, meant), shown);
    }
}

/* The text has a blank for each delimiter; this picks one, the line ends, and a container. */
static void check_text(const sample *self, const char *name, const char *delimiters,
                       GString *text) {
    static const char *const containers[] = {".gz", ".xz", ".bz2", ".zst", ".zip", ".tar.gz"};
    char delimiter = delimiters[draw(self, 0, (int)strlen(delimiters) - 1)];
    g_strdelimit(text->str, " ", delimiter);
    if (delimiter == ';' && draw(self, 0, 1))
        g_strdelimit(text->str, ".", ',');
    g_autofree char *shown = g_strdup(text->str);
    if (draw(self, 0, 1))
        g_string_replace(g_string_prepend(text, "\xef\xbb\xbf"), "\n", "\r\n", 0);
    size_t container = draw(self, 0, 23);
    g_autofree char *path =
        g_strconcat(name, container < G_N_ELEMENTS(containers) ? containers[container] : "", NULL);
    if (container < G_N_ELEMENTS(containers))
        save_packed(path, &name, &text, 1);
    else
        save_bytes(path, text);
    check_file(self, path, shown);
}

static void check_array(const sample *self, GString *array) {
    bool zipped = draw(self, 0, 1);
    if (zipped)
        save_packed("a.npz", (const char *[]){"arr_0.npy"}, &array, 1);
    else
        save_bytes("a.npy", array);
    check_file(self, zipped ? "a.npz" : "a.npy", "");
}

/* A line for each row: `before`, which may take an id and the row's number, then its entries. */
static GString *table(const sample *self, const char *heading, const char *before,
                      const char *entry) {
    GString *text = g_string_new(NULL);
    if (heading) {
        g_string_append(text, heading);
        for (size_t j = 0; j < self->columns; j++)
            g_string_append_printf(text, "%ss%zu", j ? " " : "", j);
        g_string_append_c(text, '\n');
    }
    for (size_t i = 0; i < self->rows; i++) {
        g_string_append_printf(text, before, 10 * i + 7, i);
        for (size_t j = 0; j < self->columns; j++)
            g_string_append_printf(g_string_append(text, j ? " " : ""), entry, self->at[i][j]);
        g_string_append_c(text, '\n');
    }
    return text;
}

typedef struct entries {
    double rows[MOST * MOST], columns[MOST * MOST], values[MOST * MOST], starts[MOST + 1];
    size_t count;
} entries;

/* Those that are not `absent`, row after row or column after column. */
static entries entries_of(const sample *self, double absent, bool by_columns, bool upper) {
    entries found = {0};
    for (size_t a = 0; a < (by_columns ? self->columns : self->rows); a++) {
        for (size_t b = upper ? a : 0; b < (by_columns ? self->rows : self->columns); b++) {
            size_t i = by_columns ? b : a, j = by_columns ? a : b;
            found.rows[found.count] = (double)i;
            found.columns[found.count] = (double)j;
            found.values[found.count] = self->at[i][j];
            found.count += self->at[i][j] != absent;
        }
        found.starts[a + 1] = (double)found.count;
    }
    return found;
}

/* `line` takes the row, the column and the value, the first two from 1. */
static GString *listed(const entries *list, const char *heading, const char *line) {
    GString *text = g_string_new(heading);
    for (size_t k = 0; k < list->count; k++)
        g_string_append_printf(text, line, list->rows[k] + 1, list->columns[k] + 1,
                               list->values[k]);
    return text;
}

static void check_matrix_formats(const sample *self, double absent) {
    double dense[MOST * MOST];
    for (size_t k = 0; k < self->rows * self->columns; k++)
        dense[k] = self->at[k / self->columns][k % self->columns];
    check_array(self, npy_of(draw(self, 0, 1) ? "<f8" : "<f4", dense, self->rows, self->columns));

    size_t layout = draw(self, 0, 2), lines = layout == 1 ? self->columns : self->rows;
    entries list = entries_of(self, absent, layout == 1, false);
    bool coo = layout == 2;
    save_packed(
        "s.npz",
        (const char *[]){"format.npy", "shape.npy", "data.npy", coo ? "row.npy" : "indptr.npy",
                         coo ? "col.npy" : "indices.npy"},
        (GString *[]){npy_of_text((const char *[]){"csr", "csc", "coo"}[layout]),
                      npy_of("<i8", (double[]){(double)self->rows, (double)self->columns}, 2, 0),
                      npy_of("<f8", list.values, list.count, 0),
                      npy_of("<i4", coo ? list.rows : list.starts, coo ? list.count : lines + 1, 0),
                      npy_of("<i4", layout == 1 ? list.rows : list.columns, list.count, 0)},
        5);
    check_file(self, "s.npz", "");

    g_autofree char *banner =
        g_strdup_printf("%sMatrixMarket matrix coordinate real general\n%zu %zu %zu\n",
                        draw(self, 0, 1) ? "%%" : "%", self->rows, self->columns, list.count);
    check_text(self, "m", " \t", listed(&list, banner, "%g %g %g\n"));
}

static double cut(const sample *self, unsigned mask) {
    double value = 0;
    for (size_t i = 0; i < self->n; i++)
        for (size_t j = 0; j < self->n; j++)
            value += in(mask, i) && !in(mask, j) ? self->at[i][j] : 0;
    return value;
}

static void check_unweighted(const sample *self, const entries *edges) {
    check_text(self, "g.csv", ",;\t",
               listed(edges, "source target timestamp\n", "%g %g 17000000%02.0f\n"));
    check_text(self, "g.txt", " \t", listed(edges, "", "%g0 %g0\n"));
    check_text(self, "out.g", " ", listed(edges, "% sym unweighted\n", "%g %g\n"));
    GString *lists = g_string_new(NULL), *rows = g_string_new(NULL);
    double pairs[2 * MOST * MOST], index[2 * MOST * MOST];
    for (size_t i = 0; i < self->n; i++) {
        g_string_append_printf(lists, "v%zu", i);
        for (size_t j = i; j < self->n; j++)
            if (self->at[i][j] > 0)
                g_string_append_printf(lists, " v%zu", j);
        g_string_append_c(lists, '\n');
    }
    for (size_t end = 0; end < 2; end++)
        for (size_t k = 0; k < edges->count; k++) {
            double vertex = (end ? edges->columns : edges->rows)[k];
            pairs[2 * k + end] = index[end * edges->count + k] = vertex;
            g_string_append_printf(rows, "%g%c", vertex, k + 1 < edges->count ? ' ' : '\n');
        }
    check_text(self, draw(self, 0, 1) ? "g.adjlist" : "g.txt", " ", lists);
    check_text(self, "g.txt", " ,", rows);
    check_array(self, npy_of("<i4", pairs, edges->count, 2));
    check_array(self, npy_of("<i8", index, 2, edges->count));
}

static void graphs(void **state G_GNUC_UNUSED) {
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        sample self = {random, .settings = "objective=cut", .value = cut};
        self.n = self.rows = self.columns = draw(&self, 5, MOST);
        for (size_t i = 0; i < self.n; i++)
            for (size_t j = i + 1; j < self.n; j++)
                if (j == i + 1 || draw(&self, 0, 1))
                    self.at[i][j] = self.at[j][i] = seed % 2 ? 1 : (double)draw(&self, 1, 40) / 4;
        entries edges = entries_of(&self, 0, false, true);
        g_autofree char *rudy = g_strdup_printf("%zu %zu\n", self.n, edges.count);
        g_autofree char *dimacs = g_strconcat("p edge ", rudy, NULL);
        check_text(&self, "g.txt", " \t", listed(&edges, rudy, "%g %g %g\n"));
        check_text(&self, "g.txt", " ", listed(&edges, dimacs, "e %g %g %g\n"));
        check_text(&self, "g.txt", " \t,;", listed(&edges, "", "#n%g #n%g %g\n"));
        check_text(&self, "g.csv", ",;",
                   listed(&edges, "weight time to from\n", "%3$g 5 %2$g %1$g\n"));
        check_text(&self, "g.txt", " ", listed(&edges, "", "%g %g {'weight': %g}\n"));
        check_text(&self, "out.g", " \t",
                   listed(&edges, "% sym posweighted\n", "%g %g %g 1700000000\n"));
        check_text(&self, "g.csv", ",;\t", table(&self, NULL, "", "%g"));
        check_text(&self, "g.csv", ",;\t", table(&self, " ", "v%zu ", "%.2f"));
        check_matrix_formats(&self, 0);
        if (seed % 2)
            check_unweighted(&self, &edges);
    }
}

static double squared_distance(const sample *self, size_t a, size_t b) {
    double sum = 0;
    for (size_t k = 0; k < self->columns; k++)
        sum += pow(self->at[a][k] - self->at[b][k], 2);
    return sum;
}

static double facility(const sample *self, unsigned mask) {
    double diameter = 0, cost = 0;
    for (size_t i = 0; i < self->n; i++) {
        double nearest = INFINITY;
        for (size_t j = 0; j < self->n; j++) {
            diameter = fmax(diameter, squared_distance(self, i, j));
            nearest = in(mask, j) ? fmin(nearest, squared_distance(self, i, j)) : nearest;
        }
        cost += nearest;
    }
    return (double)self->n * diameter - cost;
}

static void check_vector_formats(const sample *self) {
    GString *libsvm = g_string_new(NULL), *fvecs = g_string_new(NULL);
    for (size_t i = 0; i < self->rows; i++) {
        g_string_append_len(fvecs, (const char *)&(uint32_t){(uint32_t)self->columns}, 4);
        g_string_append(libsvm, i % 2 ? "-1" : "+1");
        for (size_t j = 0; j < self->columns; j++) {
            g_string_append_len(fvecs, (const char *)&(float){(float)self->at[i][j]}, 4);
            if (self->at[i][j] != 0)
                g_string_append_printf(libsvm, " %zu:%g", j + 1, self->at[i][j]);
        }
        g_string_append_c(libsvm, '\n');
    }
    check_text(self, "p.txt", " ", libsvm);
    save_bytes("p", fvecs);
    check_file(self, "p", "");
    g_autofree char *sizes = g_strdup_printf("%zu %zu\n", self->rows, self->columns);
    check_text(self, "p.txt", " ", g_string_prepend(table(self, NULL, "w%zu ", "%.4f"), sizes));
}

static void points(void **state G_GNUC_UNUSED) {
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        sample self = {random, .settings = "objective=facility", .value = facility};
        self.n = self.rows = draw(&self, 6, MOST);
        self.columns = draw(&self, 2, 5);
        for (size_t i = 0; i < self.rows; i++)
            for (size_t j = 0; j < self.columns; j++)
                self.at[i][j] =
                    i && !draw(&self, 0, 4) ? 0 : (double)draw(&self, 30, 400) / (seed % 2 ? 1 : 4);
        check_text(&self, "p.txt", " \t,;|", table(&self, NULL, "", "%g"));
        check_text(&self, "p.csv", ",;\t", table(&self, "", "", "%e"));
        check_text(&self, "p.csv", ",;\t", table(&self, "ImageID  ", "%zu %zu ", "%g"));
        check_text(&self, "p.csv", ",;\t", table(&self, "name ", "#f%zu ", "\"%g\""));
        check_text(&self, "p.txt", " \t", table(&self, "", "\"%zu\" ", "%g"));
        check_matrix_formats(&self, 0);
        check_vector_formats(&self);
    }
}

static double coverage(const sample *self, unsigned mask) {
    double covered = 0;
    for (size_t item = 0; item < self->columns; item++) {
        double most = 0;
        for (size_t i = 0; i < self->rows; i++)
            most = in(mask, i) ? fmax(most, self->at[i][item]) : most;
        covered += most;
    }
    return covered;
}

static void sets(void **state G_GNUC_UNUSED) {
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        sample self = {random, .columns = MOST, .settings = "objective=coverage",
                       .value = coverage};
        self.n = self.rows = draw(&self, 4, MOST - 1);
        size_t length = draw(&self, 3, 6), count = 0;
        GString *numbers = g_string_new(NULL), *names = g_string_new(NULL);
        double items[MOST * MOST];
        for (size_t i = 0; i < self.rows; i++)
            for (size_t left = seed % 2 ? length : draw(&self, 1, 6); left > 0;) {
                size_t item = draw(&self, 0, MOST - 1);
                if (self.at[i][item] > 0)
                    continue;
                self.at[i][item] = 1;
                items[count++] = (double)(item + 20);
                g_string_append_printf(numbers, "%zu%c", item + 20, --left ? ' ' : '\n');
                g_string_append_printf(names, "item%zu%c", item, left ? ' ' : '\n');
            }
        check_text(&self, (const char *[]){"s.dat", "s.txt", "s.csv"}[seed % 3], " \t,", numbers);
        check_text(&self, "s.txt", " ,", names);
        check_text(&self, "s.csv", ",; ", table(&self, seed % 2 ? "" : NULL, "", "%g"));
        check_matrix_formats(&self, 0);
        if (seed % 2)
            check_array(&self, npy_of("<i4", items, self.rows, length));
    }
}

/* -1 if a client is not served. */
static double service_cost(const sample *self, unsigned mask) {
    double cost = 0;
    for (size_t i = 0; i < self->rows; i++) {
        double least = INFINITY;
        for (size_t j = 0; j < self->columns; j++)
            least = in(mask, j) ? fmin(least, self->at[i][j]) : least;
        cost += least;
    }
    return isinf(cost) ? -1 : cost;
}

static void costs(void **state G_GNUC_UNUSED) {
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        sample self = {random, .settings = "similarity=distance", .value = service_cost};
        self.rows = draw(&self, 4, MOST);
        self.n = self.columns = draw(&self, 4, MOST);
        for (size_t i = 0; i < self.rows; i++)
            for (size_t j = 0; j < self.columns; j++)
                self.at[i][j] = seed % 2 && i && j && !draw(&self, 0, 3)
                                    ? INFINITY
                                    : (double)draw(&self, 1, 400) / 4;
        entries list = entries_of(&self, INFINITY, seed % 4 > 1, false);
        check_text(&self, "c.txt", " \t,;", table(&self, NULL, "", "%g"));
        check_text(&self, "c.csv", ",;\t", table(&self, " ", "c%zu ", "%g"));
        GString *gapped = table(&self, "client ", "c%zu ", "%g");
        g_string_replace(gapped, "inf", "", 0);
        check_text(&self, "c.csv", ",;", gapped);
        check_text(&self, "c.csv", ",;\t ", listed(&list, "", "c%g s%g %g\n"));
        check_text(&self, "c.csv", ",;\t",
                   listed(&list, "facility_id Distance customer_id\n", "%2$g %3$g %1$g\n"));
        if (seed % 2 == 0)
            check_text(&self, "c.txt", " ,", listed(&list, "", "%g %g %g\n"));
        check_matrix_formats(&self, INFINITY);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(graphs), cmocka_unit_test(points),
                                       cmocka_unit_test(sets), cmocka_unit_test(costs)};
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
