#include "datasets/containers/foreign.h"

#include <string.h>

enum { SEARCHED_BYTES = 2048 };

#define PANDAS(call) "in Python, pandas." call "(FILE).to_csv('table.csv', index=False)"
#define NETWORKX(call)                                                                             \
    "in Python, networkx.to_pandas_edgelist(networkx." call ").to_csv('edges.csv', index=False)"
#define SAVE_AS_CSV "save the sheet as CSV"

static const struct {
    const char *magic, *what, *remedy;
} binaries[] = {
    {"PAR1\x15", "Parquet", PANDAS("read_parquet")},
    {"ARROW1", "Arrow or Feather", PANDAS("read_feather")},
    {"\x89HDF\r\n", "HDF5", "in Python, numpy.save('rows.npy', h5py.File(FILE)[NAME][:])"},
    {"\xd0\xcf\x11\xe0", "an Excel workbook", SAVE_AS_CSV},
    {"MATLAB ", "MATLAB data", "in Python, numpy.save('rows.npy', scipy.io.loadmat(FILE)[NAME])"},
    {"\x80\x04\x95", "a Python pickle", "load it, and write its array with numpy.save"},
    {"\x80\x05\x95", "a Python pickle", "load it, and write its array with numpy.save"},
};

static bool refuse_foreign(const char *path, const char *what, const char *remedy, GError **error) {
    return refuse_input(error, "%s%sthis is %s, which submax does not read; to convert it, %s",
                        path, *path ? ": " : "", what, remedy);
}

/* A line "WORDS DIMENSIONS", and soon after it bytes that no text has. */
static bool is_binary_word2vec(const char *bytes, size_t length) {
    size_t header = strspn(bytes, "0123456789 "), controls = 0;
    if (header < 3 || bytes[header] != '\n' || !memchr(bytes + 1, ' ', header - 2))
        return false;
    for (size_t i = header; i < MIN(length, SEARCHED_BYTES); i++)
        controls += g_ascii_iscntrl(bytes[i]) && !g_ascii_isspace(bytes[i]);
    return controls > 3 && g_ascii_isgraph(bytes[header + 1]) &&
           !g_ascii_isdigit(bytes[header + 1]);
}

bool foreign_check_bytes(const char *bytes, size_t length, const char *path, GError **error) {
    for (size_t i = 0; i < G_N_ELEMENTS(binaries); i++)
        if (g_str_has_prefix(bytes, binaries[i].magic))
            return refuse_foreign(path, binaries[i].what, binaries[i].remedy, error);
    if (length >= 8 && memcmp(bytes, "PAR1", 4) == 0 && memcmp(bytes + length - 4, "PAR1", 4) == 0)
        return refuse_foreign(path, binaries[0].what, binaries[0].remedy, error);
    if (is_binary_word2vec(bytes, length))
        return refuse_foreign(path, "word2vec in binary",
                              "in Python, gensim.models.KeyedVectors.load_word2vec_format(FILE, "
                              "binary=True).save_word2vec_format('words.vec')",
                              error);
    return true;
}

/* Whether a line starts with the word, in any case, and the next character but blanks is one of
 * `next`, if that is not NULL. */
static bool has_line(const char *text, const char *word, const char *next) {
    for (const char *line = text; *line; line = strchrnul(line, '\n')) {
        line += strspn(line, " \t\n");
        if (g_ascii_strncasecmp(line, word, strlen(word)) != 0)
            continue;
        char after = line[strlen(word) + strspn(line + strlen(word), " \t\n")];
        if (!next || (after && strchr(next, after)))
            return true;
    }
    return false;
}

bool foreign_check_text(const char *text, const char *path, GError **error) {
    g_autofree char *start = g_strndup(text, SEARCHED_BYTES);
    bool markup = start[strspn(start, " \t\n")] == '<';
    if (markup && strstr(start, "<graphml"))
        return refuse_foreign(path, "GraphML", NETWORKX("read_graphml(FILE)"), error);
    if (markup && strstr(start, "<gexf"))
        return refuse_foreign(path, "GEXF", NETWORKX("read_gexf(FILE)"), error);
    if (markup && (has_line(start, "<!doctype html", NULL) || has_line(start, "<html", NULL)))
        return refuse_foreign(path, "a web page", "download the raw file that it shows", error);
    if (has_line(start, "graph", "["))
        return refuse_foreign(path, "GML", NETWORKX("read_gml(FILE, label='id')"), error);
    if (has_line(start, "*vertices", NULL))
        return refuse_foreign(path, "a Pajek network", NETWORKX("read_pajek(FILE)"), error);
    if (has_line(start, "NODE_COORD_SECTION", NULL) || has_line(start, "EDGE_WEIGHT_TYPE", ":"))
        return refuse_foreign(path, "TSPLIB",
                              "keep only the rows below NODE_COORD_SECTION and give --id 1, or "
                              "save the full matrix of distances and give --similarity distance",
                              error);
    return true;
}

bool foreign_check_member(const char *name, GError **error) {
    if (g_str_has_prefix(name, "xl/"))
        return refuse_foreign("", "an Excel workbook", SAVE_AS_CSV, error);
    if (g_str_equal(name, "content.xml"))
        return refuse_foreign("", "an OpenDocument file", SAVE_AS_CSV, error);
    if (g_str_has_suffix(name, "/data.pkl"))
        return refuse_foreign("", "PyTorch data",
                              "in Python, numpy.save('rows.npy', torch.load(FILE).numpy())", error);
    return true;
}
