/* An objective and a matroid of your own, with one callback each.
 *
 * Masts may stand at twelve sites along a road. Each serves the towns in its range, but two masts
 * close together interfere, so more is not always better. Each district permits two masts. */
#include <submax/submax.h>

#include <math.h>
#include <stdio.h>

enum { SITES = 12, TOWNS = 8, DISTRICTS = 3, PERMITS = 2 };

typedef struct {
    double site_km[SITES];
    unsigned district[SITES];
    double town_km[TOWNS];
    double people[TOWNS];
} road;

/* People served, less a penalty for each close pair: submodular, and not monotone. */
static smx_status benefit(void *data, const smx_element *masts, size_t count, double *value) {
    const road *map = data;
    *value = 0;
    for (size_t town = 0; town < TOWNS; town++) {
        bool served = false;
        for (size_t i = 0; i < count; i++)
            served |= fabs(map->site_km[masts[i]] - map->town_km[town]) <= 6;
        *value += served ? map->people[town] : 0;
    }
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            *value -= fabs(map->site_km[masts[i]] - map->site_km[masts[j]]) <= 10 ? 40 : 0;
    return SMX_OK;
}

static smx_status permitted(void *data, const smx_element *masts, size_t count, bool *answer) {
    const road *map = data;
    unsigned used[DISTRICTS] = {0};
    *answer = true;
    for (size_t i = 0; i < count; i++)
        *answer &= ++used[map->district[masts[i]]] <= PERMITS;
    return SMX_OK;
}

static void print_plan(const smx_result *result) {
    smx_set masts = smx_result_solution(result);
    printf("sites:");
    for (size_t i = 0; i < masts.count; i++)
        printf(" %u", (unsigned)masts.elements[i]);
    printf("\nvalue: %g\n", smx_result_value(result));
    printf("the optimum is at most: %g\n", smx_result_number(result, "upper_bound"));
    printf("value queries: %llu\n",
           (unsigned long long)smx_result_queries(result, SMX_QUERY_VALUE));
}

int main(void) {
    road map = {
        .site_km = {2, 9, 17, 24, 33, 41, 48, 55, 64, 72, 79, 88},
        .district = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2},
        .town_km = {5, 13, 28, 37, 52, 60, 75, 90},
        .people = {900, 400, 1500, 700, 1200, 300, 2000, 600},
    };
    smx_objective_ops objective_ops = {.size = sizeof objective_ops, .value = benefit};
    smx_matroid_ops matroid_ops = {.size = sizeof matroid_ops, .independent = permitted};

    smx_error error;
    smx_objective *objective = NULL;
    smx_matroid *matroid = NULL;
    smx_result *result = NULL;
    bool ok = smx_objective_create(SITES, &objective_ops, &map, &objective, &error) == SMX_OK &&
              smx_matroid_create(SITES, &matroid_ops, &map, &matroid, &error) == SMX_OK &&
              smx_solve(objective, matroid, NULL, &result, &error) == SMX_OK;
    if (ok)
        print_plan(result);
    else
        fprintf(stderr, "%s\n", error.message);

    smx_result_free(result);
    smx_matroid_free(matroid);
    smx_objective_free(objective);
    return !ok;
}
