#pragma once

#include "plots/gnuplot/layout.h"

/* Appends a line style for each series of the frame, numbered from 1, and the legend. */
void legend_write(GString *script, const layout *page, const frame *box);
