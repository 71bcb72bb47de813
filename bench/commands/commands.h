/* The subcommands. Each gets its own arguments, with its name as argv[0], and returns the exit
 * status. One that sets `error` has main print it and exit with EXIT_BAD_INPUT. */
#pragma once

#include "bench/base/failure.h"

int command_compare(int argc, char **argv, GError **error);
int command_data(int argc, char **argv, GError **error);
int command_export(int argc, char **argv, GError **error);
int command_list(int argc, char **argv, GError **error);
int command_merge(int argc, char **argv, GError **error);
int command_micro(int argc, char **argv, GError **error);
int command_report(int argc, char **argv, GError **error);
int command_run(int argc, char **argv, GError **error);
int command_solve(int argc, char **argv, GError **error);
int command_worker(int argc, char **argv, GError **error);
