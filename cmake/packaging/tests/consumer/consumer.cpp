// Succeeds if the library finds the largest cut of a star.
#include <submax/submax.h>

int main() {
    const smx_edge star[] = {{0, 1, 1}, {0, 2, 1}, {0, 3, 1}};
    smx_objective *objective = nullptr;
    smx_matroid *matroid = nullptr;
    smx_settings *settings = nullptr;
    smx_result *result = nullptr;
    bool ok = !smx_objective_cut(4, star, 3, &objective, nullptr) &&
              !smx_matroid_uniform(4, 1, &matroid, nullptr) &&
              !smx_settings_create(smx_algorithm_find("greedy"), &settings, nullptr) &&
              !smx_solve(objective, matroid, settings, &result, nullptr) &&
              smx_result_value(result) == 3;
    smx_result_free(result);
    smx_settings_free(settings);
    smx_matroid_free(matroid);
    smx_objective_free(objective);
    return ok ? 0 : 1;
}
