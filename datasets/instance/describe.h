/* Facts for `submax data`, as new flat JSON objects. */
#pragma once

#include "datasets/instance/source.h"

json_t *describe_dataset(const catalogue_entry *entry);

/* `source` is what source_load gave for the request. */
json_t *describe_data(const json_t *request, const data *source);
