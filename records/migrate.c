/* Records of earlier releases, brought to today's meaning as they are read. Files stay as they are.
 */
#include "records/records.h"

#include <math.h>

static double fraction_value(const char *text) {
    char *rest;
    double number = g_ascii_strtod(text, &rest);
    return *rest == '/' ? number / g_ascii_strtod(rest + 1, NULL) : number;
}

/* A contender went by its epsilon as typed, such as 0.3, where 1/4 had run. */
void record_migrate(json_t *record) {
    const char *typed = record_text(record, "parameters.epsilon");
    double ran = record_number(record, "epsilon"), inverse = round(1 / ran);
    if (!typed || 1 / inverse != ran || fraction_value(typed) == ran)
        return;
    json_object_set_new(record, "epsilon_as_typed", json_string(typed));
    json_object_set_new(json_object_get(record, "parameters"), "epsilon",
                        json_sprintf("1/%.0f", inverse));
}
