/* The folder of figures. */
#pragma once

#include "plots/model/figure.h"

/* Replaces the figures of an earlier report with these scripts and data. Other files stay. */
bool render_prepare(const GPtrArray *figures, const char *folder, GError **error);

/* Runs the gnuplot at this path on the scripts, a batch on each core. */
bool render_run(const char *gnuplot, const GPtrArray *figures, const char *folder, GError **error);
