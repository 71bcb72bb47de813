/* Appending to a folder's records.jsonl, so that no mishap costs a finished record. */
#pragma once

#include <glib.h>
#include <jansson.h>
#include <stdbool.h>

typedef struct record_writer record_writer;

/* Makes the folder, takes its lock or fails at once, and mends a torn last line. */
record_writer *record_writer_open(const char *folder, GError **error);
void record_writer_close(record_writer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(record_writer, record_writer_close)

/* The whole line or nothing. */
bool record_writer_append(record_writer *self, const json_t *record, GError **error);
