#pragma once

#include "rounding/shares.h"

/* The most that either element can hold by taking from the other. */
static inline int64_t smx_shares_pooled(const smx_shares *shares, smx_element u, smx_element v) {
    int64_t total = shares->held[u] + shares->held[v];
    return total < shares->whole ? total : shares->whole;
}

/* Deterministic-Pipage under nested size limits, in time linear in the support and the groups. */
void smx_pipage_limits(smx_shares *shares, const smx_limits *limits);
