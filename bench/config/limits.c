#include "bench/config/limits.h"

#include "bench/base/failure.h"

#include <math.h>

typedef struct unit {
    const char *names; /* between spaces, in lower case */
    double factor;
} unit;

static const unit no_unit[] = {{"  ", 1}, {NULL, 0}};
static const unit time_units[] = {
    {"  s sec ", 1}, {" ms ", 1e-3}, {" m min ", 60}, {" h ", 3600}, {NULL, 0}};
static const unit size_units[] = {{" k kb kib ", 0x1p10},
                                  {" m mb mib ", 0x1p20},
                                  {" g gb gib ", 0x1p30},
                                  {" t tb tib ", 0x1p40},
                                  {NULL, 0}};

static const struct {
    const char *name;
    size_t offset;
    const unit *units;
    double low, high;
    const char *expected;
} limits_table[] = {
    {"repetitions", offsetof(cell_limits, repetitions), no_unit, 1, 1e6,
     "a whole number from 1 to 1000000"},
    {"min_time", offsetof(cell_limits, min_time), time_units, 0, 1e6, "a time such as 0.05"},
    {"timeout", offsetof(cell_limits, timeout), time_units, 1e-3, 1e9,
     "a positive time such as 60, 0.5, 10m or 2h"},
    {"memory", offsetof(cell_limits, memory), size_units, 0x1p20, 0x1p60,
     "a size of at least 1M with its unit, such as 500M or 8G"},
};

const char *limit_name(size_t index) {
    return index < G_N_ELEMENTS(limits_table) ? limits_table[index].name : NULL;
}

static double parse_quantity(const char *text, const unit *units) {
    char *rest;
    double number = g_ascii_strtod(text, &rest);
    g_autofree char *suffix = g_strstrip(g_ascii_strdown(rest, -1));
    g_autofree char *word = g_strdup_printf(" %s ", suffix);
    for (; rest != text && units->names; units++)
        if (strstr(units->names, word))
            return number * units->factor;
    return NAN;
}

bool limit_set(cell_limits *limits, size_t index, const char *text, GError **error) {
    double number = parse_quantity(text, limits_table[index].units);
    bool in_range = number >= limits_table[index].low && number <= limits_table[index].high;
    if (!in_range || (limits_table[index].units == no_unit && number != floor(number)))
        return refuse(error, "%s must be %s, not '%s'", limit_name(index),
                      limits_table[index].expected, text);
    *(double *)(void *)((char *)limits + limits_table[index].offset) = number;
    return true;
}
