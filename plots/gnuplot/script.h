#pragma once

#include "plots/model/figure.h"

/* Writes NAME.gp and NAME.dat, from which gnuplot alone makes NAME.svg, .png and .pdf. */
bool script_write(const figure *source, const char *folder, GError **error);

/* How the script of the figure with this name begins. */
const char *script_first_line(const char *name);
