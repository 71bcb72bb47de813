#pragma once

#include "plots/figures/figures.h"

typedef struct recipe {
    figure_kind kind;
    builder *build;
    const parameter *parameter;
    const cost *cost;
} recipe;

/* In the order of the page. Ends with a NULL builder. */
extern const recipe recipes[];
