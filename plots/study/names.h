#pragma once

#include "plots/study/cells.h"

/* A cell with all that its own record says: no problem, look or size sweep yet. */
cell cell_of_record(const json_t *record);

/* "G22, cut, uniform:100". Where the cells differ in size or capacity, the family's name. */
const char *cells_subject(const GPtrArray *cells);

/* The commit of the cell's build, or the build's id where there is none. */
const char *cell_commit(const cell *self);

/* The first few of the texts that the cells have in a field. */
const char *cells_texts(const GPtrArray *cells, const char *path);

/* "3 variants of dmcg; exact". */
const char *cells_contenders(const GPtrArray *cells);
