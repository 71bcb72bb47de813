/* Records, and reading records.jsonl. The format is in docs/records.md. */
#pragma once

#include <glib.h>
#include <jansson.h>
#include <stdbool.h>

enum { RECORD_SCHEMA = 1 };

#define RECORDS_ERROR records_error_quark()
GQuark records_error_quark(void);

/* The file that holds the records of `path`, a result folder or that file. Free with g_free. */
char *records_file(const char *path);

/* Calls `visit` with each record, borrowed, and its line without the newline. `path` is a result
 * folder or a .jsonl file. A torn last line (no newline, and not whole JSON) is passed over with a
 * note on standard error; any other bad line is an error that names file, line and cause. */
typedef void record_visitor(json_t *record, const char *line, void *data);
bool records_each(const char *path, record_visitor *visit, void *data, GError **error);

/* Both readers do this. A record that it renames has `epsilon_as_typed`, and today another key. */
void record_migrate(json_t *record);

/* A new array of the records of all paths (NULL-terminated), in order. Of those that share key,
 * build and machine only the last is kept, since a retry supersedes a failure. Records share equal
 * fields, so replace a field rather than change it in place. */
json_t *records_load(const char *const *paths, GError **error);

/* A field by its dotted path, such as "queries.value"; NULL or NaN if absent or null. */
json_t *record_field(const json_t *record, const char *path);
const char *record_text(const json_t *record, const char *path);
double record_number(const json_t *record, const char *path);
bool record_ok(const json_t *record);

/* Key, build and machine as one string: equal for a record and its retry. Free with g_free. */
char *record_identity(const json_t *record);

/* "G22 cut uniform:10 dmcg epsilon=1/5 threads=2", and its part from the algorithm on. */
char *record_label(const json_t *record);
char *record_contender_label(const json_t *record);

/* JSON's null for NULL, NaN and infinity; text that is not UTF-8 is mended. */
json_t *json_text_or_null(const char *text);
json_t *json_number_or_null(double number);

/* One line without its newline, with numbers that read back exactly. Free with g_free. */
char *record_format(const json_t *record);

/* Both sort the samples. A median needs at least one. */
void samples_sort(double *samples, size_t count);
double samples_median(double *samples, size_t count);
