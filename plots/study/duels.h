#pragma once

#include "plots/study/ranking.h"

/* From the standings' scores, sets whether each is ranked, its duels and its place. */
void standings_place(const GPtrArray *standings);

/* The name of one of these groups by problem, as a hash table's key. */
static inline void *problem_key(const GPtrArray *problems, guint index) {
    return (char *)cells_name(problems->pdata[index], FACET_PROBLEM);
}
