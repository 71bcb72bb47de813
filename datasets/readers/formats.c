#include "datasets/readers/formats.h"

#include <string.h>

#include "datasets/base/file.h"
#include "datasets/base/text.h"

const format formats[] = {
    {"json", "our own: an objective and a matroid", read_json, .is_marked = is_json,
     .extensions = "json"},
    {"npy", "a NumPy array of features or similarities", read_npy, .is_marked = is_npy,
     .extensions = "npy", .binary = true},
    {"mtx", "Matrix Market", read_mtx, .is_marked = is_mtx, .extensions = "mtx"},
    {"dimacs", "a DIMACS graph", read_dimacs, .is_marked = is_dimacs, .extensions = "col clq"},
    {"rudy", "a graph of Gset or Biq Mac", read_rudy, .judge = judge_rudy, .extensions = "rudy"},
    {"metis", "a METIS graph", read_metis, .judge = judge_metis, .extensions = "graph metis"},
    {"orlib-pmed", "OR-Library p-median", read_pmed, .judge = judge_pmed, .extensions = "pmed"},
    {"orlib-scp", "OR-Library set cover, by rows", read_scp, .judge = judge_two_sizes,
     .extensions = "scp"},
    {"orlib-rail", "OR-Library set cover, by columns", read_rail, .judge = judge_rail,
     .extensions = "rail"},
    {"orlib-cap", "OR-Library warehouse location", read_cap, .judge = judge_two_sizes,
     .extensions = "cap"},
    {"edgelist", "an edge a line, with any ids and optional weights", read_edgelist,
     .extensions = "edges edgelist el"},
    {"fimi", "a set of items a line", read_fimi, .extensions = "dat fimi"},
    {"csv", "a row of features a line, with any delimiter", read_csv, .extensions = "csv tsv"},
    {"labels", "a label a line, alone or after an id", read_labels, .extensions = "labels"},
    {0},
};

const format *format_named(const char *name) {
    return table_find("format", formats, name, NULL);
}

data *read_as(scanner *in, const format *chosen) {
    g_autoptr(data) out = data_new();
    out->format = chosen->name;
    scanner_rewind(in);
    if (!chosen->read(in, out))
        return NULL;
    if (out->n > SMX_MAX_ELEMENTS) {
        scanner_report(in, "there are more elements than the limit of %zu", SMX_MAX_ELEMENTS);
        return NULL;
    }
    return g_steal_pointer(&out);
}

static const format *marked_binary(scanner *in) {
    for (const format *row = formats; row->name; row++)
        if (row->binary && row->is_marked(in))
            return row;
    return NULL;
}

/* Excel may name its delimiter in a first line, "sep=;", which then reads as a comment. */
static void hide_delimiter_line(char *text) {
    if (strncmp(text, "sep=", 4) == 0)
        text[0] = '#';
}

data *data_read_bytes(char *bytes, size_t length, const char *name, const json_t *options,
                      data_shape wanted, GError **error) {
    g_autofree char *content = gzip_unpack(bytes, &length, name, error);
    if (!content)
        return NULL;
    g_auto(scanner) in = {name, content, length, options, wanted, .delimiter = ' '};
    const char *given = setting_text(options, "format");
    const format *chosen = given ? format_named(given) : marked_binary(&in);
    if (!chosen || !chosen->binary) {
        in.text = content = text_decode(g_steal_pointer(&content), &in.length, name, error);
        if (!content)
            return NULL;
        hide_delimiter_line(content);
        scanner_detect_dialect(&in);
    }
    data *result = chosen ? read_as(&in, chosen) : read_detected(&in);
    if (!result && strncmp(in.error->message, name, strlen(name)) != 0)
        g_prefix_error(&in.error, "%s: ", name);
    if (!result)
        g_propagate_error(error, g_steal_pointer(&in.error));
    return result;
}

data *data_read_file(const char *path, const json_t *options, data_shape wanted, GError **error) {
    size_t length;
    char *bytes = file_read_bytes(path, &length, error);
    return bytes ? data_read_bytes(bytes, length, path, options, wanted, error) : NULL;
}
