#include "datasets/readers/formats.h"

#include <string.h>

#include "datasets/base/file.h"
#include "datasets/base/text.h"
#include "datasets/containers/content.h"
#include "datasets/containers/foreign.h"

const format formats[] = {
    {"json", "our own: an objective and a matroid", read_json, "json", .is_marked = is_json},
    {"npy", "a NumPy array", read_npy, "npy", .is_marked = is_npy, .binary = true},
    {"npz", "NumPy's arrays, or a sparse matrix of SciPy", read_npz, "npz", .is_marked = is_npz,
     .binary = true},
    {"fvecs", "vectors as in SIFT and TEXMEX", read_fvecs, "fvecs ivecs bvecs",
     .is_marked = is_fvecs, .binary = true},
    {"mtx", "Matrix Market", read_mtx, "mtx", .is_marked = is_mtx},
    {"konect", "a graph of KONECT", read_konect, "konect", .is_marked = is_konect},
    {"dimacs", "a DIMACS graph", read_dimacs, "col clq", .is_marked = is_dimacs},
    {"libsvm", "sparse rows of LIBSVM or SVMlight", read_libsvm, "libsvm svm svmlight",
     .is_marked = is_libsvm},
    {"word2vec", "word vectors as text, also of fastText and GloVe", read_word2vec, "vec w2v emb",
     .is_marked = is_word2vec},
    {"rudy", "a graph of Gset or Biq Mac", read_rudy, "rudy", SHAPE_GRAPH, .judge = judge_rudy},
    {"metis", "a METIS graph", read_metis, "graph metis", SHAPE_GRAPH, .judge = judge_metis},
    {"orlib-pmed", "OR-Library p-median", read_pmed, "pmed", SHAPE_SIMILARITY, .judge = judge_pmed},
    {"orlib-scp", "OR-Library set cover, by rows", read_scp, "scp", SHAPE_SETS,
     .judge = judge_two_sizes},
    {"orlib-rail", "OR-Library set cover, by columns", read_rail, "rail", SHAPE_SETS,
     .judge = judge_rail},
    {"orlib-cap", "OR-Library warehouse location", read_cap, "cap", SHAPE_SIMILARITY,
     .judge = judge_two_sizes},
    {"edgelist", "an edge a line, with any ids and optional weights", read_edgelist,
     "edges edgelist el", SHAPE_GRAPH, .weigh = weigh_edgelist},
    {"adjlist", "a vertex and its neighbours a line, as NetworkX writes", read_adjlist,
     "adjlist adj", SHAPE_GRAPH, .weigh = weigh_adjlist},
    {"fimi", "a set of items a line", read_fimi, "dat fimi", SHAPE_SETS, .weigh = weigh_fimi},
    {"costs", "a client, a site and a cost a line", read_costs, "costs", SHAPE_SIMILARITY,
     .weigh = weigh_costs},
    {"csv", "a row of features a line, with any delimiter", read_csv, "csv tsv", SHAPE_FEATURES,
     .weigh = weigh_csv},
    {"labels", "a label a line, alone or beside an id", read_labels, "labels", SHAPE_LABELS,
     .weigh = weigh_labels},
    {0},
};

const format *format_named(const char *name) {
    return table_find("format", formats, name, NULL);
}

data *read_as(scanner *in, const format *chosen) {
    g_autoptr(data) out = data_new();
    out->format = chosen->name;
    scanner_rewind(in);
    bool read = chosen->read(in, out);
    in->is_data = NULL; /* its context was the reader's */
    if (!read)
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
    for (const format *row = formats; row->name; row++)
        if (row->binary && has_extension(in, row->extensions))
            return row;
    return NULL;
}

/* Excel may name its delimiter in a first line, "sep=;", which then reads as a comment. */
static void hide_delimiter_line(char *text) {
    if (strncmp(text, "sep=", 4) == 0)
        text[0] = '#';
}

data *data_read_bytes(char *bytes, size_t length, const char *name, purpose why, GError **error) {
    g_auto(content) held = {0};
    if (!content_unpack(&held, bytes, length, name, setting_text(why.options, "member"), error) ||
        !foreign_check_bytes(held.bytes, held.length, name, error))
        return NULL;
    g_auto(scanner) in = {name,       held.bytes, held.length,    why.options,     why.wanted,
                          why.ground, held.name,  held.allowance, .delimiter = ' '};
    const char *given = setting_text(why.options, "format");
    /* Labels come as text or as an array. */
    const format *chosen = !given || (why.wanted == SHAPE_LABELS && is_npy(&in))
                               ? marked_binary(&in)
                               : format_named(given);
    if (!chosen || !chosen->binary) {
        in.text = held.bytes = text_decode(g_steal_pointer(&held.bytes), &in.length, name, error);
        if (!in.text || (!given && !foreign_check_text(in.text, name, error)))
            return NULL;
        hide_delimiter_line(held.bytes);
        scanner_detect_dialect(&in);
    }
    data *result = chosen ? read_as(&in, chosen) : read_detected(&in);
    if (!result && strncmp(in.error->message, name, strlen(name)) != 0)
        g_prefix_error(&in.error, "%s: ", name);
    if (!result)
        g_propagate_error(error, g_steal_pointer(&in.error));
    return result;
}

data *data_read_file(const char *path, purpose why, GError **error) {
    size_t length;
    char *bytes = file_read_bytes(path, &length, error);
    return bytes ? data_read_bytes(bytes, length, path, why, error) : NULL;
}
