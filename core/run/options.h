/* Declaring, reading and checking an option's value. */
#pragma once

#include <submax/solve.h>

/* For an algorithm's list of options; the arguments are the fields from `name` on. */
#define SMX_OPTION(...) (&(const smx_option){sizeof(smx_option), __VA_ARGS__})

smx_status smx_option_parse(const smx_option *option, const char *text, double *number,
                            smx_error *error);
smx_status smx_option_check(const smx_option *option, double number, smx_error *error);
