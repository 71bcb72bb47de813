#include "datasets/instance/write.h"

#include <math.h>

#include "datasets/model/options.h"

static void put_number(FILE *out, const char *before, double value) {
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    fputs(before, out);
    fputs(spell_number(buffer, value), out);
}

static void put_numbers(FILE *out, const double *values, size_t count, const char *separator) {
    for (size_t i = 0; i < count; i++)
        put_number(out, i ? separator : "", values[i]);
}

static void put_set(FILE *out, smx_set set, const char *separator) {
    for (size_t i = 0; i < set.count; i++)
        fprintf(out, "%s%u", i ? separator : "", set.elements[i]);
}

static void put_json_rows(FILE *out, const char *key, const ragged *rows, row_form form) {
    fprintf(out, ",\n  \"%s\": [", key);
    for (size_t i = 0; i < ragged_rows(rows); i++) {
        fprintf(out, "%s%s", i ? ", " : "", form == ROW_NUMBER ? "" : "[");
        put_set(out, ragged_row(rows, i), ", ");
        fputs(form == ROW_NUMBER ? "" : "]", out);
    }
    fputc(']', out);
}

static void put_json_edges(FILE *out, const data *source) {
    fputs(",\n  \"edges\": [", out);
    for (size_t i = 0; i < source->edges.count; i++) {
        smx_edge edge = source->edges.at[i];
        fprintf(out, "%s\n   [%u, %u", i ? "," : "", edge.from, edge.to);
        put_number(out, ", ", edge.weight);
        fputc(']', out);
    }
    fputc(']', out);
}

static void put_json_sets(FILE *out, const data *source) {
    fprintf(out, ", \"items\": %zu", source->sets.range);
    put_json_rows(out, "sets", &source->sets, ROW_SET);
    if (!source->weights.count)
        return;
    fputs(",\n  \"weights\": [", out);
    put_numbers(out, source->weights.at, source->weights.count, ", ");
    fputc(']', out);
}

static void put_json_features(FILE *out, const data *source) {
    fputs(",\n  \"features\": [", out);
    for (size_t i = 0; i < source->matrix.rows; i++) {
        fputs(i ? ",\n   [" : "\n   [", out);
        put_numbers(out, source->matrix.at + i * source->matrix.columns, source->matrix.columns,
                    ", ");
        fputc(']', out);
    }
    fputc(']', out);
}

static void put_json_matroid(FILE *out, const constraint *own) {
    fprintf(out, ",\n \"matroid\": {\"kind\": \"%s\"", own->kind->name);
    if (own->kind->rows_key)
        put_json_rows(out, own->kind->rows_key, &own->rows, own->kind->form);
    else if (own->capacities.count)
        fprintf(out, ", \"rank\": %zu", own->capacities.at[0]);
    if (own->kind->has_capacities) {
        fputs(",\n  \"capacity\": [", out);
        for (size_t i = 0; i < own->capacities.count; i++)
            fprintf(out, "%s%zu", i ? ", " : "", own->capacities.at[i]);
        fputc(']', out);
    }
    fputc('}', out);
}

static void write_json(FILE *out, const data *source) {
    static void (*const contents[])(FILE *, const data *) = {[SHAPE_GRAPH] = put_json_edges,
                                                             [SHAPE_SETS] = put_json_sets,
                                                             [SHAPE_FEATURES] = put_json_features};
    json_auto_t *options = settings_complete(source->options, instance_options);
    fputs("{\"version\": 1,\n \"objective\": {", out);
    for (const stored_option *row = stored_options; row->key; row++) {
        const char *value = setting_text(options, row->option);
        if (value)
            fprintf(out, g_ascii_isdigit(*value) ? "\"%s\": %s, " : "\"%s\": \"%s\", ", row->key,
                    value);
    }
    fprintf(out, "\"n\": %zu", source->n);
    contents[source->shape](out, source);
    fputc('}', out);
    if (ragged_rows(&source->labels))
        put_json_rows(out, "labels", &source->labels, ROW_NUMBER);
    if (source->own.kind)
        put_json_matroid(out, &source->own);
    if (!isnan(source->optimum))
        put_number(out, ",\n \"optimum\": ", source->optimum);
    fputs("}\n", out);
}

static void put_edges(FILE *out, const data *source, unsigned first_id, bool weighted) {
    for (size_t i = 0; i < source->edges.count; i++) {
        smx_edge edge = source->edges.at[i];
        fprintf(out, "%u %u", edge.from + first_id, edge.to + first_id);
        if (weighted)
            put_number(out, " ", edge.weight);
        fputc('\n', out);
    }
}

static void write_rudy(FILE *out, const data *source) {
    fprintf(out, "%zu %zu\n", source->n, source->edges.count);
    put_edges(out, source, 1, true);
}

static void write_edgelist(FILE *out, const data *source) {
    bool weighted = false;
    for (size_t i = 0; i < source->edges.count; i++)
        weighted = weighted || source->edges.at[i].weight != 1;
    put_edges(out, source, 0, weighted);
}

static void write_fimi(FILE *out, const data *source) {
    for (size_t i = 0; i < source->n; i++) {
        put_set(out, ragged_row(&source->sets, i), " ");
        fputc('\n', out);
    }
}

static void write_csv(FILE *out, const data *source) {
    for (size_t j = 0; j < source->matrix.columns; j++)
        fprintf(out, "x%zu,", j + 1);
    fputs("label\n", out);
    for (size_t i = 0; i < source->matrix.rows; i++) {
        put_numbers(out, source->matrix.at + i * source->matrix.columns, source->matrix.columns,
                    ",");
        fprintf(out, ",%u\n", source->labels.members.at[i]);
    }
}

const writer *writer_for(data *source, const char *format_name, GError **error) {
    static const writer writers[] = {
        {"json", SHAPE_UNKNOWN, write_json},       {"rudy", SHAPE_GRAPH, write_rudy},
        {"edgelist", SHAPE_GRAPH, write_edgelist}, {"fimi", SHAPE_SETS, write_fimi},
        {"csv", SHAPE_FEATURES, write_csv},        {0},
    };
    const writer *found = table_find("output format", writers, format_name, error);
    if (!found || found->shape == SHAPE_UNKNOWN)
        return found;
    if (found->shape != source->shape || source->weights.count) {
        refuse_input(error, "%s cannot hold this generator's data; json can", format_name);
        return NULL;
    }
    if (source->own.kind)
        data_note(source, "only json keeps the matroid and the optimum");
    return found;
}
