#include "plots/gnuplot/script.h"

#include "plots/base/files.h"
#include "plots/base/text.h"
#include "plots/gnuplot/annotate.h"
#include "plots/gnuplot/curves.h"
#include "plots/gnuplot/legend.h"
#include "plots/gnuplot/lettering.h"

#include <math.h>

const char *script_first_line(const char *name) {
    return text_format("# Made by submax report. To draw it again: gnuplot %s.gp\n", name);
}

/* The terminals measure fonts, lines and points differently; these factors make them agree. */
static void write_preamble(GString *script, const layout *page) {
    g_string_append(script, script_first_line(page->figure->name));
    g_string_append_printf(script,
                           "reset\nset encoding utf8\nname = \"%s\"\ndata = name.\".dat\"\n"
                           "width = %.0f.0\nheight = %.0f.0\nface = \"Arial,%d\"\n\n",
                           page->figure->name, page->width, page->height, FONT_SIZE);
    g_string_append(
        script,
        "# marks is the size of markers, and lift raises the x axis's numbers.\n"
        "do for [format in \"svg png pdf\"] {\n"
        "if (format eq \"svg\") {\n"
        "    set terminal svg size width, height noenhanced font face background \"white\"\n"
        "    marks = 0.66; lift = 0.35\n}\n"
        "if (format eq \"png\") {\n"
        "    set terminal pngcairo size 2*width, 2*height noenhanced font face \\\n"
        "        fontscale 1.5 linewidth 2 dashlength 1.8\n"
        "    marks = 2.6; lift = 0\n}\n"
        "if (format eq \"pdf\") {\n"
        "    set terminal pdfcairo size width/100, height/100 noenhanced font face \\\n"
        "        fontscale 0.54 linewidth 1.44 dashlength 1.8\n"
        "    marks = 0.95; lift = 0\n}\n"
        "set output name.\".\".format\n"
        "set multiplot\n"
        "set border 3 lw 0.8 lc rgb \"#333333\"\n"
        "set grid back lt 1 lw 0.6 lc rgb \"#e2e2e2\"\n"
        "set clip two\nunset key\nset xtics offset 0, lift\n");
}

/* Line by line, since the terminals space the lines of one label differently. */
static void write_text(GString *script, const layout *page, const char *text, double x, double top,
                       const char *style) {
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (int i = 0; lines[i]; i++)
        g_string_append_printf(script, "set label %s at %s left %s\n", lettering_quote(lines[i]),
                               layout_screen(page, x, top + (i + 0.5) * LINE_HEIGHT), style);
}

static void write_titles(GString *script, const layout *page) {
    g_string_append(script, "\n# Title and notes\n");
    write_text(script, page, page->figure->kind->title, LAYOUT_MARGIN, LAYOUT_MARGIN - 2,
               "font \"Arial Bold,14\"");
    write_text(script, page, page->subtitle, LAYOUT_MARGIN, LAYOUT_MARGIN + LINE_HEIGHT,
               "tc rgb \"#444444\"");
    write_text(script, page, page->notes, LAYOUT_MARGIN, page->notes_top,
               text_format("font \",%d\" tc rgb \"#555555\"", LAYOUT_NOTE_SIZE));
}

static void write_scale(GString *script, char name, const scale *ruler, bool labelled) {
    g_string_append_printf(script, "%sset logscale %c\nset %crange [%.10g:%.10g]\n",
                           ruler->log ? "" : "un", name, name, scale_value(ruler, ruler->low),
                           scale_value(ruler, ruler->high));
    g_string_append_printf(script, "set %ctics nomirror out scale 0.5, 0.25 (", name);
    for (guint i = 0; i < ruler->ticks->len; i++) {
        tick mark = g_array_index(ruler->ticks, tick, i);
        g_string_append_printf(script, "%s%s %.10g%s", i > 0 ? ", " : "",
                               lettering_quote(mark.label && labelled ? mark.label : ""),
                               scale_value(ruler, mark.position), mark.label ? "" : " 1");
    }
    g_string_append(script, ")\n");
}

static void write_names(GString *script, const GPtrArray *names, const char *where,
                        const char *style) {
    for (guint i = 0; i < names->len; i++)
        g_string_append_printf(script, "set label %s at %s right %s\n",
                               lettering_quote(lettering_shorten(names->pdata[i])),
                               text_format(where, i), style);
}

static void write_axes(GString *script, const layout *page, const frame *box, bool last) {
    const axis *x = &page->figure->x, *y = &box->panel->y;
    write_scale(script, 'x', &page->x, last);
    write_scale(script, 'y', &box->y, true);
    write_names(script, y->names, "graph 0, first %u", "offset -1.2, 0");
    g_auto(GStrv) lines = g_strsplit(lettering_wrap(y->label, box->height + 10), "\n", -1);
    for (int i = 0; lines[i]; i++)
        g_string_append_printf(script, "set label %s at %s center rotate by 90\n",
                               lettering_quote(lines[i]),
                               layout_screen(page, (lines[1] ? 12 : 24) + i * (FONT_SIZE + 2),
                                             box->top + box->height / 2));
    if (!last)
        return;
    write_names(script, x->names, "first %u, graph 0", "rotate by 45 offset 0, -0.7");
    g_string_append_printf(
        script, "set label %s at %s center\n", lettering_quote(x->label),
        layout_screen(page, page->left + LAYOUT_PLOT_WIDTH / 2.0, page->notes_top - 13));
}

static void write_frame(GString *script, const layout *page, const frame *box) {
    double right = page->left + LAYOUT_PLOT_WIDTH;
    g_string_append_printf(
        script, "set margins at screen %.4f, at screen %.4f, at screen %.4f, at screen %.4f\n",
        page->left / page->width, right / page->width, 1 - (box->top + box->height) / page->height,
        1 - box->top / page->height);
    legend_write(script, page, box);
}

bool script_write(const figure *source, const char *folder, GError **error) {
    g_auto(layout) page = layout_of(source);
    g_autoptr(GString) script = g_string_new("");
    g_autoptr(GString) numbers =
        g_string_new("# x y x_low x_high y_low y_high marker_x marker_y\n");
    data_file data = {numbers, 0};
    write_preamble(script, &page);
    write_titles(script, &page);
    for (size_t i = 0; i < source->panel_count; i++) {
        const frame *box = &page.frames[i];
        g_string_append_printf(script, "\n# Panel %zu\n", i + 1);
        write_frame(script, &page, box);
        write_axes(script, &page, box, i + 1 == source->panel_count);
        annotate_frame(script, &page, box);
        curves_write(script, &data, &page, box);
        g_string_append(script, "unset label; unset object; unset arrow\n");
    }
    g_string_append(script, "\nunset multiplot\nunset output\n}\n");
    return file_write(folder, text_format("%s.dat", source->name), numbers, error) &&
           file_write(folder, text_format("%s.gp", source->name), script, error);
}
