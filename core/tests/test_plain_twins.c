/* The lazy rivals against their papers' loops, which ask for every gain from scratch. */
#include "algorithms/shared/selection.h"
#include "base/random.h"
#include "support/problems.h"

enum { N = 16 };
#define EPSILON 0.1

static uint32_t bit(smx_element u) {
    return (uint32_t)1 << u;
}

static bool can_add(smx_run *run, uint32_t set, smx_element u) {
    return !(set & bit(u)) && mask_independent(smx_run_matroid(run), set | bit(u));
}

static double gain(smx_run *run, uint32_t set, smx_element u) {
    const smx_objective *objective = smx_run_objective(run);
    return can_add(run, set, u) ? mask_value(objective, set | bit(u)) - mask_value(objective, set)
                                : -INFINITY;
}

/* The lowest candidate of largest positive gain, or N. */
static smx_element best_of(smx_run *run, uint32_t set, uint32_t candidates) {
    smx_element best = N;
    for (smx_element u = 0; u < N; u++)
        if (candidates & bit(u) && gain(run, set, u) > (best < N ? gain(run, set, best) : 0))
            best = u;
    return best;
}

static void submit_better(smx_run *run, uint32_t first, uint32_t second) {
    const smx_objective *objective = smx_run_objective(run);
    uint32_t set = mask_value(objective, second) > mask_value(objective, first) ? second : first;
    smx_element elements[N];
    size_t count = 0;
    for (smx_element u = 0; u < N; u++)
        if (set & bit(u))
            elements[count++] = u;
    smx_run_submit(run, (smx_set){elements, count});
}

static int better_side(smx_run *run, const uint32_t *sets, smx_element u) {
    return gain(run, sets[1], u) > gain(run, sets[0], u);
}

static void scan(smx_run *run, bool twin, double ratio) {
    uint32_t sets[2] = {0, 0};
    smx_element first = best_of(run, 0, UINT32_MAX);
    for (int level = 0; first < N; level++) {
        double threshold = gain(run, 0, first) * pow(ratio, level);
        for (smx_element u = 0; u < N; u++) {
            int side = twin && better_side(run, sets, u);
            if (!((sets[0] | sets[1]) & bit(u)) && gain(run, sets[side], u) >= threshold)
                sets[side] |= bit(u);
        }
        if (pow(ratio, level) <= EPSILON / (double)smx_run_rank(run))
            break;
    }
    submit_better(run, sets[0], sets[1]);
}

static void plain_threshold(smx_run *run) {
    scan(run, false, 1 - EPSILON);
}

static void plain_twin_fast(smx_run *run) {
    scan(run, true, 1 / (1 + EPSILON));
}

static void plain_twin(smx_run *run) {
    uint32_t sets[2] = {0, 0};
    for (size_t step = 0; step < N; step++) {
        double largest = 0;
        smx_element best = N;
        for (smx_element u = 0; u < N; u++) {
            double offer = gain(run, sets[better_side(run, sets, u)], u);
            if (!((sets[0] | sets[1]) & bit(u)) && offer > largest) {
                largest = offer;
                best = u;
            }
        }
        if (best < N)
            sets[better_side(run, sets, best)] |= bit(best);
    }
    submit_better(run, sets[0], sets[1]);
}

static void plain_residual(smx_run *run) {
    uint32_t set = 0;
    for (size_t slots = smx_run_rank(run); slots > 0; slots--) {
        smx_element completion[N];
        size_t count = 0, position = smx_run_random_below(run, slots);
        uint32_t base = set, unseen = UINT32_MAX;
        for (smx_element u; (u = best_of(run, set, unseen)) < N; unseen &= ~bit(u))
            if (can_add(run, base, u)) {
                base |= bit(u);
                completion[count++] = u;
            }
        if (position < count)
            set |= bit(completion[position]);
    }
    submit_better(run, set, set);
}

static void plain_stochastic(smx_run *run) {
    smx_element pool[N];
    for (smx_element u = 0; u < N; u++)
        pool[u] = u;
    size_t rank = smx_run_rank(run), left = N;
    uint32_t set = 0;
    for (size_t step = 0; step < rank; step++) {
        size_t count = (size_t)fmin(ceil(log(1 / EPSILON) * N / (double)rank), (double)left);
        smx_draw_to_front(run, pool, left, count);
        uint32_t sample = 0;
        for (size_t i = 0; i < count; i++)
            sample |= bit(pool[i]);
        smx_element best = best_of(run, set, sample);
        for (size_t i = 0; i < count && !(set & bit(best)); i++)
            if (pool[i] == best) {
                set |= bit(best);
                pool[i] = pool[--left];
            }
    }
    submit_better(run, set, set);
}

/* Not symmetric: that would give ties, which rounding error breaks differently in the two loops. */
static smx_objective *real_facility(uint64_t seed) {
    double matrix[N * N];
    for (size_t i = 0; i < (size_t)N * N; i++)
        matrix[i] = smx_random_unit(&seed);
    smx_similarity *similarity;
    smx_objective *objective;
    assert_ok(smx_similarity_from_matrix(N, N, matrix, &similarity, NULL));
    assert_ok(smx_objective_facility(similarity, &objective, NULL));
    smx_similarity_free(similarity);
    return objective;
}

typedef struct twins {
    const char *lazy;
    void (*plain)(smx_run *run);
    uint64_t matroid_kinds;
} twins;

static void lazy_equals_plain(void **state) {
    const twins *pair = *state;
    smx_algorithm algorithm = {.size = sizeof algorithm, .name = "plain", .solve = pair->plain};
    smx_settings *settings;
    assert_ok(smx_settings_create(&algorithm, &settings, NULL));
    for (uint64_t seed = 0; seed < 160; seed++) {
        /* Integer weights make gains exact, and often tied; real similarities bring in estimates.
         */
        smx_objective *objective =
            seed < 120 ? random_objective(seed % (FACILITY + 1), N, 2 * seed) : real_facility(seed);
        smx_matroid *matroid =
            random_matroid((enum matroid_kind)(seed / 4 % pair->matroid_kinds), N, seed);
        smx_result *lazy = solve(objective, matroid, pair->lazy, ""), *plain;
        assert_ok(smx_solve(objective, matroid, settings, &plain, NULL));
        assert_same_set(smx_result_solution(lazy), smx_result_solution(plain));
        smx_result_free(lazy);
        smx_result_free(plain);
        smx_objective_free(objective);
        smx_matroid_free(matroid);
    }
    smx_settings_free(settings);
}

int main(void) {
    twins pairs[] = {
        {"threshold-greedy", plain_threshold, MATROID_KINDS},
        {"twin-greedy", plain_twin, MATROID_KINDS},
        {"twin-greedy-fast", plain_twin_fast, MATROID_KINDS},
        {"residual-random-greedy", plain_residual, MATROID_KINDS},
        {"stochastic-greedy", plain_stochastic, UNIFORM + 1},
    };
    struct CMUnitTest tests[sizeof pairs / sizeof *pairs];
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++)
        tests[i] = (struct CMUnitTest){pairs[i].lazy, lazy_equals_plain, NULL, NULL, &pairs[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
