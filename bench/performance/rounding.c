/* Times and query counts of the roundings side by side, as a Markdown table.
 *
 * Each instance is the cut of a random graph of degree 10. The matroid's elements are the edges
 * of a second random graph, and all roundings of an instance start from the same y. */
#include <submax/submax.h>

#include <glib.h>
#include <stdio.h>
#include <string.h>

typedef enum kind { UNIFORM, GRAPHIC, LINEAR, BARE } kind;
static const char *const kind_names[] = {"uniform", "graphic", "linear", "graphic, bare callback"};

typedef struct instance {
    kind kind;
    guint n, rank;
    const char *epsilon;
} instance;

static const instance instances[] = {
    {BARE, 200, 50, "1/5"},       {BARE, 200, 50, "1/10"},       {BARE, 400, 100, "1/10"},
    {BARE, 800, 200, "1/10"},     {LINEAR, 800, 200, "1/10"},    {GRAPHIC, 200, 50, "1/10"},
    {GRAPHIC, 10000, 500, "1/5"}, {GRAPHIC, 10000, 500, "1/10"}, {UNIFORM, 1000000, 1000, "1/5"},
};

typedef struct graph {
    guint vertices;
    uint32_t *ends, *leaders;
} graph;

static uint32_t find(uint32_t *leaders, uint32_t v) {
    while (leaders[v] != v) {
        leaders[v] = leaders[leaders[v]];
        v = leaders[v];
    }
    return v;
}

static smx_status is_forest(void *data, const smx_element *set, size_t count, bool *answer) {
    const graph *g = data;
    for (uint32_t v = 0; v < g->vertices; v++)
        g->leaders[v] = v;
    *answer = true;
    for (size_t i = 0; i < count && *answer; i++) {
        const uint32_t *ends = g->ends + 2 * (size_t)set[i];
        uint32_t a = find(g->leaders, ends[0]), b = find(g->leaders, ends[1]);
        g->leaders[a] = b;
        *answer = a != b;
    }
    return SMX_OK;
}

static uint32_t below(GRand *random, guint bound) {
    return (uint32_t)g_rand_int_range(random, 0, (gint32)bound);
}

/* The first `rank` edges form a path, so the graph is connected. */
static graph random_graph(const instance *in, GRand *random) {
    graph g = {in->rank + 1, g_new(uint32_t, 2 * (gsize)in->n), g_new(uint32_t, in->rank + 1)};
    for (gsize u = 0; u < in->n; u++) {
        bool on_path = u < in->rank;
        uint32_t from = on_path ? (uint32_t)u : below(random, g.vertices);
        g.ends[2 * u] = from;
        uint32_t other = on_path ? from : below(random, in->rank);
        g.ends[2 * u + 1] = other + (other >= from);
    }
    return g;
}

/* The linear matroid is the graphic one again, by its incidence vectors. */
static smx_status make_matroid(const instance *in, graph *g, smx_matroid **out, smx_error *error) {
    if (in->kind == UNIFORM)
        return smx_matroid_uniform(in->n, in->rank, out, error);
    if (in->kind == GRAPHIC)
        return smx_matroid_graphic(in->n, g->ends, g->vertices, out, error);
    smx_matroid_ops ops = {sizeof ops, .independent = is_forest};
    if (in->kind == BARE)
        return smx_matroid_create(in->n, &ops, g, out, error);
    size_t *starts = g_new(size_t, in->n + 1);
    for (size_t u = 0; u <= in->n; u++)
        starts[u] = 2 * u;
    smx_status status = smx_matroid_linear(in->n, starts, g->ends, g->vertices, out, error);
    g_free(starts);
    return status;
}

static smx_status make_cut(guint n, GRand *random, smx_objective **out, smx_error *error) {
    gsize count = 5 * (gsize)n;
    smx_edge *edges = g_new(smx_edge, count);
    for (gsize i = 0; i < count; i++) {
        edges[i] = (smx_edge){.from = below(random, n), .weight = 1};
        edges[i].to = below(random, n);
    }
    smx_status status = smx_objective_cut(n, edges, count, out, error);
    g_free(edges);
    return status;
}

static void print_row(const instance *in, const char *rounding, const smx_result *result) {
    size_t phase = 0;
    while (smx_result_phase_name(result, phase) &&
           strcmp(smx_result_phase_name(result, phase), "round") != 0)
        phase++;
    printf("| %s | %u | %u | %s | %s | %.4f | %" G_GUINT64_FORMAT " | %" G_GUINT64_FORMAT
           " | %.3f |\n",
           kind_names[in->kind], in->n, in->rank, in->epsilon, rounding,
           smx_result_phase_seconds(result, phase),
           smx_result_phase_queries(result, phase, SMX_QUERY_INDEPENDENCE),
           smx_result_phase_queries(result, phase, SMX_QUERY_EXTENSION),
           smx_result_value(result) / smx_result_number(result, "fractional_value"));
    fflush(stdout);
}

static smx_status measure(const instance *in, const smx_objective *objective,
                          const smx_matroid *matroid, const char *rounding, smx_error *error) {
    const char *options[][2] = {{"epsilon", in->epsilon}, {"rounding", rounding}, {"threads", "1"}};
    smx_settings *settings = NULL;
    smx_result *result = NULL;
    smx_status status = smx_settings_create(smx_algorithm_find("dmcg"), &settings, error);
    for (size_t i = 0; i < G_N_ELEMENTS(options) && status == SMX_OK; i++)
        status = smx_settings_set(settings, options[i][0], options[i][1], error);
    if (status == SMX_OK)
        status = smx_solve(objective, matroid, settings, &result, error);
    if (status == SMX_OK)
        print_row(in, rounding, result);
    smx_result_free(result);
    smx_settings_free(settings);
    return status;
}

static smx_status compare_roundings(const instance *in, smx_error *error) {
    static const char *const roundings[] = {"pipage", "swap", "random-swap"};
    GRand *random = g_rand_new_with_seed(1);
    graph g = random_graph(in, random);
    smx_matroid *matroid = NULL;
    smx_objective *objective = NULL;
    smx_status status = make_matroid(in, &g, &matroid, error);
    if (status == SMX_OK)
        status = make_cut(in->n, random, &objective, error);
    for (size_t i = 0; i < G_N_ELEMENTS(roundings) && status == SMX_OK; i++)
        status = measure(in, objective, matroid, roundings[i], error);
    smx_objective_free(objective);
    smx_matroid_free(matroid);
    g_free(g.ends);
    g_free(g.leaders);
    g_rand_free(random);
    return status;
}

int main(int argc, char **argv) {
    guint64 largest = G_MAXUINT;
    if (argc > 2 ||
        (argc == 2 && !g_ascii_string_to_unsigned(argv[1], 10, 1, G_MAXUINT, &largest, NULL))) {
        fprintf(stderr, "usage: rounding [LARGEST_N]\n");
        return 2;
    }
    puts("| Matroid | n | Rank | ε | Rounding | Seconds | Independence queries | Extension queries "
         "| f(S) / F(y) |\n|---|---:|---:|---|---|---:|---:|---:|---:|");
    for (size_t i = 0; i < G_N_ELEMENTS(instances); i++) {
        smx_error error;
        if (instances[i].n <= largest && compare_roundings(&instances[i], &error) != SMX_OK) {
            fprintf(stderr, "rounding: %s\n", error.message);
            return 1;
        }
    }
    return 0;
}
