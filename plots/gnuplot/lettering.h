/* Text in figures: how wide it is, and how it reaches gnuplot as nothing but text. */
#pragma once

#include <glib.h>

/* In pixels. */
enum { FONT_SIZE = 13, LINE_HEIGHT = 17 };

/* A slightly generous estimate, in pixels. */
double lettering_width(const char *text);

/* With newlines wherever a line would grow wider than this. */
const char *lettering_wrap(const char *text, double pixels);
size_t lettering_lines(const char *text);

/* With its middle left out if it is too long for a legend. */
const char *lettering_shorten(const char *text);

/* A gnuplot string, quotes included, that runs nothing and expands nothing. */
const char *lettering_quote(const char *text);
