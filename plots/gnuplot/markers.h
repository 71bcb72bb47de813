#pragma once

#include "plots/gnuplot/layout.h"

/* Where the marker of a point goes. Contenders often tie exactly, and one marker would hide the
 * rest, so each after the first slides a little way along its own line. */
point marker_place(const layout *page, const frame *box, guint series_index, guint point_index);

bool markers_slide(const layout *page);
