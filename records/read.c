/* Streaming the records of one file. */
#include "records/records.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

G_DEFINE_QUARK(submax_records_error, records_error)

typedef struct {
    const char *file;
    size_t line_number;
    record_visitor *visit;
    void *data;
} reader;

static bool refuse(const reader *from, const char *cause, GError **error) {
    g_set_error(error, RECORDS_ERROR, 0, "%s:%zu: %s", from->file, from->line_number, cause);
    return false;
}

static bool unreadable(const char *file, GError **error) {
    g_set_error(error, RECORDS_ERROR, 0, "cannot read %s: %s", file, g_strerror(errno));
    return false;
}

static const char *flaw(const json_t *record) {
    json_int_t schema = json_integer_value(record_field(record, "schema"));
    if (schema < 1)
        return "not a record: it has no \"schema\" number";
    if (schema > RECORD_SCHEMA)
        return "the record has a newer format than this submax reads";
    if (!record_text(record, "key"))
        return "the record has no \"key\"";
    if (!record_text(record, "status"))
        return "the record has no \"status\"";
    return NULL;
}

static bool read_line(const reader *from, char *line, size_t length, GError **error) {
    bool ended = line[length - 1] == '\n';
    while (length > 0 && g_ascii_isspace(line[length - 1]))
        line[--length] = '\0';
    if (length == 0)
        return true;

    json_error_t problem;
    json_auto_t *record = json_loadb(line, length, JSON_REJECT_DUPLICATES, &problem);
    if (!record && !ended) {
        fprintf(stderr, "submax: %s:%zu: passing over a torn last line\n", from->file,
                from->line_number);
        return true;
    }
    const char *cause = record ? flaw(record) : problem.text;
    if (cause)
        return refuse(from, cause, error);
    record_migrate(record);
    from->visit(record, line, from->data);
    return true;
}

char *records_file(const char *path) {
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        return g_build_filename(path, "records.jsonl", NULL);
    return g_strdup(path);
}

bool records_each(const char *path, record_visitor *visit, void *data, GError **error) {
    g_autofree char *file = records_file(path);
    FILE *stream = fopen(file, "re");
    if (!stream)
        return unreadable(file, error);

    reader from = {.file = file, .visit = visit, .data = data};
    char *line = NULL;
    size_t capacity = 0;
    bool ok = true;
    for (ssize_t length; ok && (length = getline(&line, &capacity, stream)) > 0;) {
        from.line_number++;
        ok = read_line(&from, line, (size_t)length, error);
    }
    if (ok && !feof(stream))
        ok = unreadable(file, error);
    free(line);
    fclose(stream);
    return ok;
}
