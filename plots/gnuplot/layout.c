#include "plots/gnuplot/layout.h"

#include "plots/base/text.h"
#include "plots/gnuplot/lettering.h"
#include "plots/gnuplot/markers.h"

#include <math.h>

enum {
    AXIS_ROOM = 96,
    SAMPLE_ROOM = LAYOUT_SAMPLE_WIDTH + 2 * LAYOUT_LEGEND_GAP,
    ROW_HEIGHT = 20,
    PANEL_GAP = 14,
    X_AXIS_HEIGHT = 50,
};

/* By the number of panels, then from the top. */
static const double panel_heights[FIGURE_MAX_PANELS][FIGURE_MAX_PANELS] = {
    {300}, {240, 200}, {170, 170, 170}};

static bool needs_tag(const panel *owner, const series *self) {
    if (!self->label || self->points->len != 1 || self->look.marker == MARKER_NONE)
        return false;
    for (guint i = 0; i < owner->series->len; i++) {
        const series *other = panel_series(owner, i);
        if (other != self && other->points->len > 0 && look_equal(other->look, self->look))
            return true;
    }
    return false;
}

const char *series_tag(const panel *owner, const series *self) {
    if (!needs_tag(owner, self))
        return NULL;
    int before = 0;
    for (guint i = 0; panel_series(owner, i) != self; i++)
        before += needs_tag(owner, panel_series(owner, i));
    return text_format("%c", before < 26 ? 'a' + before : 'A' + before - 26);
}

const char *series_legend(const panel *owner, const series *self) {
    const char *tag = series_tag(owner, self), *label = lettering_shorten(self->label);
    if (self->failure)
        label = text_format("%s [%s]", label, self->failure);
    return tag ? text_format("%s: %s", tag, label) : label;
}

static double widest(const GPtrArray *names) {
    double width = 0;
    for (guint i = 0; i < names->len; i++)
        width = fmax(width, lettering_width(lettering_shorten(names->pdata[i])));
    return width;
}

/* Widens `width` to hold the legend, and returns its height. */
static double measure_legend(const panel *owner, double *width) {
    size_t rows = 0;
    if (owner->heading) {
        *width = fmax(*width, 1.15 * lettering_width(lettering_shorten(owner->heading)) + 10);
        rows++;
    }
    for (guint i = 0; i < owner->series->len; i++) {
        const series *line = panel_series(owner, i);
        if (!line->label)
            continue;
        *width = fmax(*width, SAMPLE_ROOM + lettering_width(series_legend(owner, line)));
        rows++;
    }
    return (double)rows * LINE_HEIGHT + 6;
}

static double measure_frames(layout *self) {
    const figure *source = self->figure;
    double legend_width = 0, panels = (double)source->panel_count;
    double shared = measure_legend(&source->panels[0], &legend_width) / panels;
    for (size_t i = 0; i < source->panel_count; i++) {
        const panel *owner = &source->panels[i];
        frame *box = &self->frames[i];
        box->panel = owner;
        box->legend = i == 0 || !source->one_legend;
        box->height = panel_heights[source->panel_count - 1][i];
        if (owner->y.names->len > 0) {
            box->height = fmax(3, owner->y.names->len + 0.4) * ROW_HEIGHT;
            self->left = widest(owner->y.names) + 2 * LAYOUT_MARGIN;
        }
        double legend = source->one_legend ? shared : measure_legend(owner, &legend_width);
        box->height = fmax(box->height, legend);
        box->y = scale_of_y(owner, box->height);
    }
    return legend_width;
}

static const char *wrap_notes(const layout *self, double pixels) {
    const GPtrArray *notes = self->figure->notes;
    const char *text = "";
    for (guint i = 0; i < notes->len; i++)
        text = text_join(text, " ", notes->pdata[i]);
    if (markers_slide(self))
        text =
            text_join(text, " ", "Markers that would hide each other are moved along their lines.");
    return lettering_wrap(text, pixels * FONT_SIZE / LAYOUT_NOTE_SIZE);
}

layout layout_of(const figure *source) {
    layout self = {.figure = source, .left = AXIS_ROOM, .x = scale_of_x(source, LAYOUT_PLOT_WIDTH)};
    double legend_width = measure_frames(&self);
    self.width =
        ceil(self.left + LAYOUT_PLOT_WIDTH + LAYOUT_LEGEND_GAP + legend_width + LAYOUT_MARGIN);
    double text_width = self.width - 2 * LAYOUT_MARGIN;
    self.subtitle = lettering_wrap(figure_subtitle(source), text_width);
    self.notes = wrap_notes(&self, text_width);

    double y = LAYOUT_MARGIN + (double)(1 + lettering_lines(self.subtitle)) * LINE_HEIGHT;
    for (size_t i = 0; i < source->panel_count; i++) {
        self.frames[i].top = y + PANEL_GAP;
        y += PANEL_GAP + self.frames[i].height;
    }
    /* Names on the x axis are slanted. */
    self.notes_top = y + X_AXIS_HEIGHT + 0.6 * widest(source->x.names);
    self.height = ceil(self.notes_top + (double)lettering_lines(self.notes) * LINE_HEIGHT + 6);
    return self;
}

void layout_clear(layout *self) {
    scale_clear(&self->x);
    for (size_t i = 0; i < self->figure->panel_count; i++)
        scale_clear(&self->frames[i].y);
}

const char *layout_screen(const layout *self, double x, double y) {
    return text_format("screen %.4f, %.4f", x / self->width, 1 - y / self->height);
}
