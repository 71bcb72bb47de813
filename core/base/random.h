/* SplitMix64: any 64-bit seed is a state. */
#pragma once

#include <stdint.h>

static inline uint64_t smx_mix(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

static inline uint64_t smx_random_bits(uint64_t *state) {
    *state += 0x9e3779b97f4a7c15U;
    return smx_mix(*state);
}

static inline double smx_random_unit(uint64_t *state) {
    return (double)(smx_random_bits(state) >> 11) * 0x1p-53;
}

static inline uint64_t smx_random_below(uint64_t *state, uint64_t bound) {
    uint64_t biased = -bound % bound;
    uint64_t bits = smx_random_bits(state);
    while (bits < biased)
        bits = smx_random_bits(state);
    return bits % bound;
}
