/* From an instance's request to its data. */
#pragma once

#include "datasets/catalogue/catalogue.h"
#include "datasets/generators/generators.h"
#include "datasets/model/data.h"

/* NULL unless the request names one. */
const catalogue_entry *request_dataset(const json_t *request);
const generator *request_generator(const json_t *request);

/* Reads, downloads or generates, and settles. */
data *source_load(const json_t *request, const char *folder, GError **error);

/* Lays the user's options over the data's own, picks an objective if there is none, leaves each
 * edge of a graph once, and sets `m`. */
bool data_settle(data *self, const json_t *options, GError **error);
