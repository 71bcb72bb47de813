#include "datasets/model/costs.h"

#include <math.h>

#include "datasets/model/precision.h"

/* A proof must pin the cost down to this share of it. */
static const double COST_TOLERANCE = 1e-6;
/* Huge costs within this many ordinary ones of each other are one mark with a cost added. */
static const double NARROW_SPREAD = 1e3;
/* Others are shrunk only across a gap in which the ordinary costs would be lost anyway. */
static const double HOPELESS_GAP = 1e9, MOST_HUGE_RATIO = 100;

/* The sum over the clients of their largest cost below the bound. */
static double dearest_service(const matrix *costs, double bound) {
    double sum = 0;
    for (size_t i = 0; i < costs->rows; i++) {
        matrix_row row = matrix_row_at(costs, i);
        double dearest = 0;
        for (size_t k = 0; k < row.count; k++)
            dearest = row.values[k] < bound && row.values[k] > dearest ? row.values[k] : dearest;
        sum += dearest;
    }
    return sum;
}

/* Brings huge costs down to where avoiding one still outweighs all else. No cost rises, so a best
 * set that pays none of them is best under the given costs too; and where they are only shifted,
 * all sets keep their order. */
static void shrink_huge_costs(data *self) {
    matrix *costs = &self->matrix;
    huge_entries huge = find_huge_entries(costs);
    if (isinf(huge.least))
        return;
    double spread = huge.largest - huge.least;
    bool shifts = spread <= NARROW_SPREAD * huge.ordinary;
    double level =
        2 * (dearest_service(costs, huge.least) + (shifts ? (double)costs->rows * spread : 0));
    if (level >= huge.least || (!shifts && huge.least < HOPELESS_GAP * huge.ordinary))
        return;
    for (double *cost = costs->at; cost < costs->at + costs->count; cost++)
        if (*cost >= huge.least && isfinite(*cost))
            *cost = shifts ? level + (*cost - huge.least)
                           : ceil(level * fmin(*cost / huge.least, MOST_HUGE_RATIO));
    self->distorted_from = shifts ? INFINITY : huge.least;
    data_note(
        self,
        "costs from %g up are taken to forbid a pair, and count as %.15g or more in the value",
        huge.least, level);
}

/* Sparse formats leave out zeros, such as the distance from each point to itself. */
static bool restore_diagonal(data *self, GError **error) {
    matrix *costs = &self->matrix;
    if (!matrix_is_sparse(costs) || costs->rows != costs->columns)
        return true;
    for (size_t i = 0; i < costs->rows; i++)
        if (matrix_find(costs, i, i))
            return true;
    edge_list entries = {0};
    bool listed = matrix_list_entries(costs, &entries, error);
    for (smx_element i = 0; listed && i < costs->rows; i++)
        listed = list_push(entries, ((smx_edge){i, i, 0}), error);
    listed = listed && matrix_make_sparse(costs, costs->rows, costs->columns, &entries, error);
    g_free(entries.at);
    data_note(self, "the whole diagonal is absent, so each point is taken to serve itself for 0");
    return listed;
}

bool data_take_as_costs(data *self, GError **error) {
    matrix *costs = &self->matrix;
    if (!restore_diagonal(self, error))
        return false;
    data_take_as_similarity(self, "cost");
    if (self->negative)
        return refuse_input(error, "%s", self->negative);
    if (!matrix_copy(&self->costs, costs, error))
        return false;
    self->from_costs = true;
    shrink_huge_costs(self);
    double forbidden = (double)costs->rows * (double)costs->columns;
    for (size_t k = 0; k < costs->count; k++)
        if (isfinite(costs->at[k])) {
            self->ceiling = fmax(self->ceiling, costs->at[k]);
            forbidden--;
        }
    /* One more client served must outweigh any difference in cost. */
    if (forbidden > 0)
        self->ceiling = self->ceiling > 0 ? 2 * dearest_service(costs, INFINITY) : 1;
    for (size_t k = 0; k < costs->count; k++)
        costs->at[k] = isfinite(costs->at[k]) ? self->ceiling - costs->at[k] : 0;
    if (forbidden > 0)
        data_note(self,
                  "pairs whose cost is absent, missing or infinite are forbidden: %.0f; for the "
                  "others, the similarity is %.15g minus the cost",
                  forbidden, self->ceiling);
    else
        data_note(self, "each similarity is the largest cost, %.15g, minus the cost",
                  self->ceiling);
    return true;
}

static double cheapest(matrix_row costs, const bool *open) {
    double least = INFINITY;
    for (size_t k = 0; k < costs.count; k++)
        least = open[row_column(costs, k)] && costs.values[k] < least ? costs.values[k] : least;
    return least;
}

service service_by(const data *self, smx_set set) {
    service total = {0};
    g_autofree bool *open = g_new0(bool, self->costs.columns + 1);
    for (size_t i = 0; i < set.count; i++) {
        open[set.elements[i]] = true;
        total.opening += self->opening_costs.count ? self->opening_costs.at[set.elements[i]] : 0;
    }
    for (size_t client = 0; client < self->costs.rows; client++) {
        double cost = cheapest(matrix_row_at(&self->costs, client), open);
        total.unserved += isinf(cost) != 0;
        total.cost += isinf(cost) ? 0 : cost;
        total.distorted = total.distorted || (isfinite(cost) && cost >= self->distorted_from);
    }
    return total;
}

const char *proof_defect(const data *self, smx_set set, double value) {
    double doubt = PROOF_TOLERANCE * value;
    if (self->swamped && set.count > 1 && set.count < self->n)
        return "a far row leaves too few digits for the others' distances";
    if (!self->from_costs || !setting_is(self->options, "objective", "facility"))
        return NULL;
    service served = service_by(self, set);
    if (served.distorted)
        return "the set pays huge costs, which were ranked only roughly";
    /* As the objective counts it, with the huge costs shrunk and the unserved clients charged. */
    double counted = (double)self->costs.rows * self->ceiling - value;
    bool exact = doubt < 1 && matrix_is_whole(&self->costs);
    if (exact || (served.cost == 0 && served.unserved == 0) || doubt <= COST_TOLERANCE * counted)
        return NULL;
    return "the largest costs leave too few digits for the others";
}
