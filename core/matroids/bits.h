/* Sets of small integers as arrays of words. */
#pragma once

#include "base/sets.h"

static inline size_t smx_bits_words(size_t bits) {
    return (bits + 63) / 64;
}

static inline void smx_bits_flip(uint64_t *bits, size_t index) {
    bits[index / 64] ^= (uint64_t)1 << (index % 64);
}

/* The index of the lowest bit of a non-zero word, which stands at `position` in its array. */
static inline uint32_t smx_bits_lowest(uint64_t word, size_t position) {
    return (uint32_t)(64 * position) + (uint32_t)__builtin_ctzll(word);
}
