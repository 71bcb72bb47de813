/* What the two checks share: a shuffled ground set, and sets in words. */
#pragma once

#include <submax/base.h>

typedef struct smx_sampler {
    size_t n;
    smx_element *order; /* a permutation, whose prefixes are the sampled sets */
    uint64_t random;
    smx_status status; /* the first failure, which alone is reported */
    smx_error *error;
} smx_sampler;

smx_sampler smx_sampler_start(size_t n, uint64_t seed, smx_error *error);

/* Frees the sampler, and returns its status. */
smx_status smx_sampler_finish(smx_sampler *sampler);

/* From 0 to `most`. Each order of magnitude is as likely as the next, half of the time, because
 * small counterexamples are the ones that help. */
size_t smx_sampler_size(smx_sampler *sampler, size_t most);

/* Puts random elements of order[begin .. end) at order[begin .. begin + count). */
void smx_sampler_draw(smx_sampler *sampler, size_t begin, size_t end, size_t count);
void smx_sampler_swap(smx_sampler *sampler, size_t a, size_t b);

void smx_sampler_fail(smx_sampler *sampler, smx_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Notes what a callback returned. True while nothing has failed. */
bool smx_sampler_called(smx_sampler *sampler, const char *callback, smx_status status);

typedef struct smx_set_text {
    char text[320];
} smx_set_text;

/* Like "{3, 1, 4}". A long set ends with how many are left out. */
smx_set_text smx_describe_set(const smx_element *set, size_t count);
