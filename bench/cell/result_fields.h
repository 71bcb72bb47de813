/* From the library's result to the fields of a record. */
#pragma once

#include <jansson.h>
#include <submax/result.h>

/* Facts, counts, times and trace: all but the solution and its value. */
json_t *result_fields(const smx_result *result, double seconds);
