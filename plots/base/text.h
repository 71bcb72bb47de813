/* Numbers and names as the report shows them. Results are interned: compare them by address, and
 * never free them. For one thread only. */
#pragma once

#include <glib.h>

const char *text_intern(const char *text);
const char *text_format(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* A record's text with what no format can show, such as control characters, replaced. NULL is "".
 */
const char *text_clean(const char *text);

/* Both, with the separator between them unless one is empty. */
const char *text_join(const char *first, const char *separator, const char *second);

/* The first few names, and how many more there are. */
const char *text_list(const GPtrArray *names);

/* "1 thread", "2 threads". */
const char *text_count(size_t count, const char *noun);

/* "12,345" or "0.1235"; "" for NaN, as are the next two. */
const char *text_number(double number);
/* Three significant digits and a unit: "12.3 ms". */
const char *text_seconds(double seconds);
/* A share of 0.5 is "50.00%". */
const char *text_percent(double share);

/* The identifying start of a hash. */
const char *text_short_hash(const char *hash);
