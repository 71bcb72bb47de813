/* A record for people to read. */
#pragma once

#include <jansson.h>

/* Prints an `ok` record to standard output. */
void summary_print(const json_t *record);
