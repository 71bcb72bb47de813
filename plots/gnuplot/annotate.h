#pragma once

#include "plots/gnuplot/layout.h"

/* Appends the labels and shapes within a frame: strips, failure marks and variants' letters. */
void annotate_frame(GString *script, const layout *page, const frame *box);
