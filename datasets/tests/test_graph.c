/* Merging edges, against a table of every pair. */
#include "datasets/model/graph.h"
#include "datasets/tests/support.h"

enum { VERTICES = 9, WEIGHTS = 3 };

static void check_merge(uint64_t seed, merge_rule rule) {
    /* Spread out, so that the sort needs several digits. */
    size_t widest = (size_t)1 << seed % 28;
    uint32_t stride = 1 + draw_below(&seed, widest);
    double expected[VERTICES][VERTICES] = {{0}};
    bool seen[VERTICES][VERTICES][WEIGHTS] = {{{false}}};
    edge_list edges = {0};
    for (size_t left = draw_below(&seed, 120); left > 0; left--) {
        uint32_t u = draw_below(&seed, VERTICES), v = draw_below(&seed, VERTICES);
        uint32_t w = draw_below(&seed, WEIGHTS);
        assert_true(list_push(edges, ((smx_edge){u * stride, v * stride, w + 1}), NULL));
        uint32_t from = rule == MERGE_DIRECTED ? u : MIN(u, v), to = u + v - from;
        if (u != v && !(rule == MERGE_UNDIRECTED && seen[from][to][w]))
            expected[from][to] += w + 1;
        seen[from][to][w] = true;
    }
    size_t pairs = 0, listed = 0;
    for (size_t u = 0; u < VERTICES; u++)
        for (size_t v = 0; v < VERTICES; v++) {
            pairs += u < v && expected[u][v] + expected[v][u] > 0;
            listed += expected[u][v] > 0;
        }
    merge_counts counts;
    assert_true(edges_merge(&edges, rule, &counts, NULL));
    assert_int_equal(counts.pairs, pairs);
    assert_int_equal(edges.count, listed);
    for (size_t i = 0; i < edges.count; i++) {
        double *weight = &expected[edges.at[i].from / stride][edges.at[i].to / stride];
        assert_close(edges.at[i].weight, *weight);
        *weight = 0;
    }
    g_free(edges.at);
}

static void merging_matches_a_table(void **state G_GNUC_UNUSED) {
    for (uint64_t seed = 0; seed < 300; seed++)
        check_merge(seed, (merge_rule)(seed % 3));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(merging_matches_a_table)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
