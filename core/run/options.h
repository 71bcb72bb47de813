/* Reading and checking an option's value. */
#pragma once

#include <submax/solve.h>

smx_status smx_option_parse(const smx_option *option, const char *text, double *number,
                            smx_error *error);
smx_status smx_option_check(const smx_option *option, double number, smx_error *error);
