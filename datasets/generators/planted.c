/* Instances that bring their matroid, and whose optimum is known by construction. */
#include "datasets/generators/generators.h"
#include "datasets/model/graph.h"

enum { PRIZE = 100, BAIT = 1 };

/* The hub's one arc outweighs each leaf's, but taking the hub makes every leaf worthless. */
bool generate_directed_star(recipe *self) {
    enum { HUB, SINK, FIRST_LEAF };
    size_t leaves = setting_size(self->settings, "rank", 0);
    self->out->n = FIRST_LEAF + leaves;
    self->out->optimum = (double)MAX(PRIZE * leaves, PRIZE + BAIT);
    data_set_option(self->out, "objective", "dicut");
    if (!recipe_expect_edges(self, (double)leaves + 1) ||
        !recipe_add_edge(self, HUB, SINK, PRIZE + BAIT))
        return false;
    for (size_t leaf = FIRST_LEAF; leaf < self->out->n; leaf++)
        if (!recipe_add_edge(self, leaf, HUB, PRIZE))
            return false;
    return constraint_bound_size(&self->out->own, leaves, self->error);
}

/* One part offers {x, tiny} or {y}, and another {x}. The first choice wastes the second part. */
static bool add_trap(recipe *self, size_t copy) {
    enum { X, Y, TINY, SIZE };
    static const double weights[SIZE] = {[X] = PRIZE, [Y] = PRIZE, [TINY] = BAIT};
    static const struct {
        size_t part, count, items[2];
    } offers[SIZE] = {{0, 2, {X, TINY}}, {0, 1, {Y}}, {1, 1, {X}}};
    data *out = self->out;
    for (size_t i = 0; i < SIZE; i++) {
        for (size_t j = 0; j < offers[i].count; j++)
            if (!ragged_push(&out->sets, SIZE * copy + offers[i].items[j], self->error))
                return false;
        if (!ragged_end_row(&out->sets, self->error) ||
            !list_push(out->weights, weights[i], self->error) ||
            !ragged_push(&out->own.rows, 2 * copy + offers[i].part, self->error) ||
            !ragged_end_row(&out->own.rows, self->error))
            return false;
    }
    return true;
}

bool generate_coverage_trap(recipe *self) {
    size_t copies = setting_size(self->settings, "copies", 0);
    self->out->n = 3 * copies;
    self->out->optimum = 2.0 * PRIZE * (double)copies;
    self->out->own.kind = constraint_kind_named("partition");
    /* Weights and parts take several times the room of the sets. */
    if (!memory_fits(120 * (double)copies, "the family of sets", self->error))
        return false;
    for (size_t copy = 0; copy < copies; copy++)
        if (!add_trap(self, copy))
            return false;
    return constraint_add_capacities(&self->out->own, 2 * copies, 1, self->error);
}

/* A sum of triangles, each with vertices on both sides of the planted set. No cut has more than
 * two edges of a triangle, and the planted one has two of each. */
bool generate_planted_cut(recipe *self) {
    size_t n = self->out->n, rank = setting_size(self->settings, "rank", n / 2);
    double edges = setting_real(self->settings, "degree", 0) * (double)n / 2;
    if (rank >= n)
        return refuse_input(self->error, "rank must be below n");
    if (!recipe_expect_edges(self, edges))
        return false;
    g_autofree uint32_t *order = draw_order(&self->state, n, self->error);
    if (!order)
        return false;
    size_t triangles = (size_t)(edges / 3);
    for (size_t i = 0; i < triangles; i++) {
        size_t inside = draw_below(&self->state, rank);
        size_t outside = rank + draw_below(&self->state, n - rank);
        size_t third = draw_below(&self->state, n - 2);
        third += third >= inside;
        third += third >= outside;
        if (!recipe_add_edge(self, order[inside], order[outside], 1) ||
            !recipe_add_edge(self, order[outside], order[third], 1) ||
            !recipe_add_edge(self, order[third], order[inside], 1))
            return false;
    }
    self->out->optimum = 2 * (double)triangles;
    merge_counts counts;
    return edges_merge(&self->out->edges, MERGE_SUM, &counts, self->error) &&
           constraint_bound_size(&self->out->own, rank, self->error);
}

/* The planted sets split the items between them. Decoys are random, and a fifth larger. */
bool generate_planted_coverage(recipe *self) {
    data *out = self->out;
    size_t rank = setting_size(self->settings, "rank", MAX(out->n / 10, 1));
    size_t size = setting_size(self->settings, "size", 0), decoy = size + (size + 4) / 5;
    size_t items = rank * size;
    if (rank > out->n || items > INT32_MAX)
        return refuse_input(self->error, "rank must be at most n, and rank times size below 2^31");
    if (!recipe_expect_members(self, (double)decoy * (double)out->n))
        return false;
    g_autofree uint32_t *place = draw_order(&self->state, out->n, self->error);
    g_autofree uint32_t *pool = place ? draw_order(&self->state, items, self->error) : NULL;
    if (!pool)
        return false;
    for (size_t element = 0; element < out->n; element++) {
        bool planted = place[element] < rank;
        for (size_t i = 0; planted && i < size; i++)
            if (!ragged_push(&out->sets, place[element] * size + i, self->error))
                return false;
        if (!draw_sample(&self->state, pool, items, planted ? 0 : decoy, &out->sets, self->error) ||
            !ragged_end_set(&out->sets, self->error))
            return false;
    }
    out->optimum = (double)items;
    return constraint_bound_size(&out->own, rank, self->error);
}
