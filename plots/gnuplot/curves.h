#pragma once

#include "plots/gnuplot/layout.h"

/* A figure's data file in the making. */
typedef struct data_file {
    GString *text;
    unsigned blocks;
} data_file;

/* Appends a frame's plot command to the script, and a block for each series to the data. */
void curves_write(GString *script, data_file *data, const layout *page, const frame *box);
