#include "objectives/shared/incidence.h"

#include "base/memory.h"

void smx_incidence_release(smx_incidence *incidence) {
    free(incidence->starts);
    free(incidence->entries);
    free(incidence->elements);
    *incidence = (smx_incidence){0};
}

bool smx_incidence_build(smx_incidence *incidence, size_t n, const size_t *starts,
                         const uint32_t *listed, size_t items) {
    *incidence = (smx_incidence){smx_zeroed(items + 2, sizeof(size_t)),
                                 smx_zeroed(starts[n], sizeof(size_t)),
                                 smx_zeroed(starts[n], sizeof(smx_element))};
    if (!incidence->starts || !incidence->entries || !incidence->elements) {
        smx_incidence_release(incidence);
        return false;
    }
    for (size_t k = 0; k < starts[n]; k++)
        incidence->starts[(size_t)listed[k] + 2]++;
    for (size_t i = 2; i < items + 2; i++)
        incidence->starts[i] += incidence->starts[i - 1];
    for (smx_element u = 0; u < n; u++) {
        for (size_t k = starts[u]; k < starts[u + 1]; k++) {
            size_t slot = incidence->starts[(size_t)listed[k] + 1]++;
            incidence->entries[slot] = k;
            incidence->elements[slot] = u;
        }
    }
    return true;
}
