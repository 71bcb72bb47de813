/* The JSON of Google Benchmark and of github-action-benchmark. */
#include "bench/tracking/export.h"

#include "bench/tracking/outcomes.h"
#include "records/records.h"

#include <math.h>

/* Writes an array as it goes, a row a line. */
typedef struct {
    FILE *out;
    size_t rows;
    unsigned metrics;
} array_writer;

typedef void cell_writer(array_writer *array, const outcome *cell);

/* Takes over the row. */
static void write_row(array_writer *array, json_t *row) {
    g_autofree char *line = record_format(row);
    fprintf(array->out, "%s\n  %s", array->rows++ > 0 ? "," : "", line);
    json_decref(row);
}

static void write_array(const outcomes *cells, cell_writer *write, array_writer array) {
    size_t failed = 0;
    fputc('[', array.out);
    for (guint i = 0; i < cells->all->len; i++) {
        const outcome *cell = cells->all->pdata[i];
        if (cell->ok && cell->sample_count > 0)
            write(&array, cell);
        else
            failed++;
    }
    fputs("\n]", array.out);
    /* Both tools would take a failure's time of zero for a great speed-up. */
    if (failed > 0)
        fprintf(stderr, "submax: cells left out as they did not succeed: %zu\n", failed);
}

/* compare.py insists on a CPU time, which records lack, and prints no decimals. */
static json_t *timing_row(const outcome *cell, const char *name, const char *type, double seconds) {
    json_t *row =
        json_pack("{ss ss ss sI si sf sf ss}", "name", name, "run_name", cell->name, "run_type",
                  type, "repetitions", (json_int_t)cell->sample_count, "iterations", 1, "real_time",
                  seconds * 1e9, "cpu_time", seconds * 1e9, "time_unit", "ns");
    /* jansson refuses NaN, which leaves out what is absent. */
    json_object_set_new(row, "value", json_real(cell->value));
    for (size_t i = 0; i < QUERY_COUNTS; i++)
        json_object_set_new(row, query_counts[i].field, json_real(cell->queries[i]));
    return row;
}

static void write_timings(array_writer *array, const outcome *cell) {
    for (size_t i = 0; i < cell->sample_count; i++) {
        json_t *row = timing_row(cell, cell->name, "iteration", cell->samples[i]);
        json_object_set_new(row, "repetition_index", json_integer((json_int_t)i));
        write_row(array, row);
    }
    if (cell->sample_count < 2)
        return;
    g_autofree char *name = g_strconcat(cell->name, "_median", NULL);
    json_t *row = timing_row(cell, name, "aggregate", cell->median);
    json_object_set_new(row, "aggregate_name", json_string("median"));
    json_object_set_new(row, "aggregate_unit", json_string("time"));
    write_row(array, row);
}

bool export_google_benchmark(const export_request *request, FILE *out, GError **error) {
    g_autoptr(outcomes) cells =
        outcomes_load(request->path, request->build, FROM_LAST_BUILD, error);
    if (!cells)
        return false;
    const outcome *first = cells->all->pdata[0];
    json_auto_t *context = json_pack("{ss ss ss}", "executable", "submax", "build", first->build,
                                     "commit", first->commit);
    g_autofree char *line = record_format(context);
    fprintf(out, "{\"context\":%s,\"benchmarks\":", line);
    write_array(cells, write_timings, (array_writer){.out = out});
    fputs("}\n", out);
    return true;
}

static void write_measure(array_writer *array, const outcome *cell, const char *measure,
                          const char *unit, double value, const char *range) {
    if (!isfinite(value))
        return;
    g_autofree char *name = g_strdup_printf("%s: %s", cell->name, measure);
    write_row(array, json_pack("{ss ss sf ss*}", "name", name, "unit", unit, "value", value,
                               "range", range));
}

static void write_measures(array_writer *array, const outcome *cell) {
    if (array->metrics & METRIC_TIME) {
        double spread = cell->samples[cell->sample_count - 1] - cell->samples[0];
        g_autofree char *range = g_strdup_printf("± %.3g", spread / 2);
        write_measure(array, cell, "time", "s", cell->median, range);
    }
    if (array->metrics & METRIC_QUERIES)
        for (size_t i = 0; i < QUERY_COUNTS; i++)
            write_measure(array, cell, query_counts[i].name, query_counts[i].unit, cell->queries[i],
                          NULL);
    if (array->metrics & METRIC_VALUE)
        write_measure(array, cell, "value", "f(S)", cell->value, NULL);
}

bool export_github_action(const export_request *request, FILE *out, GError **error) {
    g_autoptr(outcomes) cells =
        outcomes_load(request->path, request->build, FROM_LAST_BUILD, error);
    if (!cells)
        return false;
    write_array(cells, write_measures, (array_writer){.out = out, .metrics = request->metrics});
    fputc('\n', out);
    return true;
}
