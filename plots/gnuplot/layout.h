/* Where the parts of a figure go, in pixels from its top left corner. The figure grows to fit its
 * text, so that nothing overlaps however many contenders there are. */
#pragma once

#include "plots/gnuplot/scale.h"

enum {
    LAYOUT_MARGIN = 10,
    LAYOUT_PLOT_WIDTH = 420,
    LAYOUT_LEGEND_GAP = 7,
    LAYOUT_SAMPLE_WIDTH = 36,
    LAYOUT_NOTE_SIZE = 11
};

typedef struct frame {
    const panel *panel;
    double top, height;
    scale y;
    bool legend;
} frame;

typedef struct layout {
    const figure *figure;
    double width, height;
    double left; /* of the plots */
    double notes_top;
    const char *subtitle, *notes; /* wrapped */
    scale x;
    frame frames[FIGURE_MAX_PANELS];
} layout;

layout layout_of(const figure *source);
void layout_clear(layout *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(layout, layout_clear)

/* A place in gnuplot's terms. */
const char *layout_screen(const layout *self, double x, double y);

/* The letter that tells a lone point from others of its look; NULL if it needs none. */
const char *series_tag(const panel *owner, const series *self);

/* What the legend says of a labelled series. */
const char *series_legend(const panel *owner, const series *self);
