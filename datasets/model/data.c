#include "datasets/model/data.h"

#include <math.h>

data *data_new(void) {
    data *self = g_new0(data, 1);
    self->options = json_object();
    self->notes = g_ptr_array_new_with_free_func(g_free);
    self->optimum = NAN;
    return self;
}

void data_free(data *self) {
    if (!self)
        return;
    ids_clear(&self->ids);
    json_decref(self->options);
    g_ptr_array_unref(self->notes);
    g_free(self->edges.at);
    g_free(self->negative);
    ragged_clear(&self->sets);
    g_free(self->weights.at);
    g_free(self->matrix.at);
    g_free(self->opening_costs.at);
    ragged_clear(&self->labels);
    g_free(self->label_name);
    constraint_clear(&self->own);
    g_free(self);
}

void data_note(data *self, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(self->notes, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

void data_set_option(data *self, const char *name, const char *value) {
    json_object_set_new(self->options, name, json_string(value));
}

bool data_add_label(data *self, size_t label, GError **error) {
    return ragged_push(&self->labels, label, error) && ragged_end_row(&self->labels, error);
}

bool data_make_matrix(data *self, size_t rows, size_t columns, GError **error) {
    g_autofree char *what = g_strdup_printf("a dense %zu by %zu matrix", rows, columns);
    if (!memory_fits((double)rows * (double)columns * sizeof(double), what, error))
        return false;
    g_free(self->matrix.at);
    self->matrix.at = memory_allocate(rows * columns, sizeof(double), error);
    self->matrix.count = self->matrix.capacity = self->matrix.at ? rows * columns : 0;
    self->rows = rows;
    self->columns = columns;
    return self->matrix.at != NULL;
}

bool data_take_as_similarity(data *self, bool costs, GError **error) {
    self->shape = SHAPE_SIMILARITY;
    self->n = self->columns;
    self->from_costs = costs;
    if (self->rows != self->columns) {
        ids_clear(&self->ids);
        ragged_clear(&self->labels);
    }
    for (size_t row = 0; row < self->rows; row++)
        for (size_t column = 0; column < self->columns; column++) {
            double value = self->matrix.at[row * self->columns + column];
            if (value < 0)
                return refuse_input(error, "the %s in row %zu, column %zu is negative (%g)",
                                    costs ? "cost" : "similarity", row + 1, column + 1, value);
            self->ceiling = fmax(self->ceiling, value);
        }
    if (!costs)
        return true;
    for (size_t i = 0; i < self->matrix.count; i++)
        self->matrix.at[i] = self->ceiling - self->matrix.at[i];
    data_note(self, "each similarity is the largest cost, %.15g, minus the cost", self->ceiling);
    return true;
}

double data_original_cost(const data *self, smx_set set) {
    double cost = 0;
    for (size_t client = 0; client < self->rows; client++) {
        double best = 0;
        for (size_t i = 0; i < set.count; i++)
            best = fmax(best, self->matrix.at[client * self->columns + set.elements[i]]);
        cost += self->ceiling - best;
    }
    for (size_t i = 0; i < set.count && self->opening_costs.count; i++)
        cost += self->opening_costs.at[set.elements[i]];
    return cost;
}
