/* Instances from a few numbers, in time linear in their size. A new generator is a function and a
 * row of the table in generators.c. What a seed gives is part of every record's meaning: never
 * change it. */
#pragma once

#include "datasets/base/draw.h"
#include "datasets/model/data.h"

typedef struct recipe {
    const json_t *settings; /* complete */
    uint64_t state;         /* from the seed */
    data *out;              /* its n is the setting's, where there is one */
    GError **error;
} recipe;

typedef bool generator_function(recipe *self);

typedef struct generator {
    const char *name, *summary;
    generator_function *generate;
    data_shape shape;
    const char *sizes; /* the parameters that a sweep over size varies */
    parameter parameters[6];
} generator;

/* Ends with a NULL name. */
extern const generator generators[];

/* The request must have been checked. */
data *generator_run(const generator *self, const json_t *request, GError **error);

/* These fail at once if so much cannot fit. */
bool recipe_expect_edges(recipe *self, double count);
bool recipe_expect_members(recipe *self, double count);

bool recipe_add_edge(recipe *self, size_t from, size_t to, double weight);

generator_function generate_erdos_renyi, generate_stochastic_block, generate_barabasi_albert,
    generate_watts_strogatz, generate_grid, generate_random_coverage, generate_gaussian_clusters,
    generate_directed_star, generate_coverage_trap, generate_planted_cut, generate_planted_coverage;
