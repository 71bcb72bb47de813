/* Costs as similarities: a ceiling minus the cost, so that the best set is the cheapest. */
#pragma once

#include "datasets/model/data.h"

/* Takes `matrix` for costs, in which an infinite, NaN or absent entry forbids a pair. Keeps them
 * in `costs`, and leaves similarities in their place. */
bool data_take_as_costs(data *self, GError **error);

typedef struct service {
    double cost;     /* of the clients that are served, from the costs as given */
    double opening;  /* of the set */
    size_t unserved; /* clients whose pairs with the set are all forbidden */
    bool distorted;  /* a client pays a huge cost that the similarities do not rank exactly */
} service;

service service_by(const data *self, smx_set set);

/* Why a search that found no set better than this one, of this value, has not proven it best for
 * the data as given; NULL if it has. */
const char *proof_defect(const data *self, smx_set set, double value);

/* The share of the value within which `exact` does not tell two sets apart. */
#define PROOF_TOLERANCE 1e-11
