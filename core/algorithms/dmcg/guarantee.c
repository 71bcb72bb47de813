#include "algorithms/dmcg/guarantee.h"

double smx_split_ratio(smx_split_settings split, bool monotone) {
    return fmax(0, 1 - split.epsilon - (monotone ? 0 : 1 / (double)split.parts));
}

/* G_i = a G_(i-1) + p c ρ b^(i-1) sums to p c ρ (a^i - b^i) / (a - b). Here a and b are both close
 * to 1, so the quotient goes through their logarithms. */
double smx_dmcg_guarantee(size_t done, size_t steps, smx_split_settings split, bool monotone) {
    double parts = (double)split.parts, delta = 1 / (double)steps, i = (double)done;
    double c = parts / (parts + 1), rho = smx_split_ratio(split, monotone);
    double first = delta * pow(1 - delta, parts - 1) * c * rho;
    if (done <= 1)
        return i * first;
    double log_a = (parts - 1) * log1p(-delta) + log1p(delta * (parts - c - 1));
    double log_b = monotone ? 0 : log1p(-delta), gap = log_a - log_b;
    return first * exp((i - 1) * log_b) * (gap == 0 ? i : expm1(i * gap) / expm1(gap));
}

size_t smx_dmcg_steps_for(double target, size_t enough, smx_split_settings split, bool monotone) {
    SMX_ASSERT(smx_dmcg_guarantee(enough, enough, split, monotone) >= target);
    size_t too_few = 0;
    while (enough - too_few > 1) {
        size_t middle = too_few + (enough - too_few) / 2;
        if (smx_dmcg_guarantee(middle, middle, split, monotone) >= target)
            enough = middle;
        else
            too_few = middle;
    }
    return enough;
}
