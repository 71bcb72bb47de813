#include "datasets/tests/packing.h"

#include <archive.h>
#include <archive_entry.h>
#include <stdio.h>

#include "datasets/tests/support.h"

static GString *npy_header(const char *type, const char *shape) {
    g_autofree char *header =
        g_strdup_printf("{'descr': '%s', 'fortran_order': False, 'shape': (%s), }\n", type, shape);
    GString *bytes = g_string_new_len("\x93NUMPY\1\0", 8);
    g_string_append_len(bytes, (char[]){(char)strlen(header), 0}, 2);
    return g_string_append(bytes, header);
}

GString *npy_of(const char *type, const double *values, size_t rows, size_t columns) {
    g_autofree char *shape =
        columns ? g_strdup_printf("%zu, %zu", rows, columns) : g_strdup_printf("%zu,", rows);
    GString *bytes = npy_header(type, shape);
    for (size_t k = 0; k < rows * MAX(columns, 1); k++) {
        if (g_str_equal(type, "<f8"))
            g_string_append_len(bytes, (const char *)&values[k], 8);
        else if (g_str_equal(type, "<f4"))
            g_string_append_len(bytes, (const char *)&(float){(float)values[k]}, 4);
        else /* the low half comes first */
            g_string_append_len(bytes, (const char *)&(int64_t){(int64_t)values[k]}, type[2] - '0');
    }
    return bytes;
}

GString *npy_of_text(const char *text) {
    g_autofree char *type = g_strdup_printf("|S%zu", strlen(text));
    return g_string_append(npy_header(type, ""), text);
}

void save_packed(const char *path, const char *const *names, GString *const *files, size_t count) {
    static const struct {
        const char *suffix;
        int (*add)(struct archive *writer);
    } filters[] = {{".gz", archive_write_add_filter_gzip},
                   {".xz", archive_write_add_filter_xz},
                   {".bz2", archive_write_add_filter_bzip2},
                   {".zst", archive_write_add_filter_zstd}};
    struct archive *writer = archive_write_new();
    bool zip = g_str_has_suffix(path, ".zip") || g_str_has_suffix(path, ".npz");
    (zip                    ? archive_write_set_format_zip
     : strstr(path, ".tar") ? archive_write_set_format_ustar
                            : archive_write_set_format_raw)(writer);
    for (size_t i = 0; i < G_N_ELEMENTS(filters); i++)
        if (g_str_has_suffix(path, filters[i].suffix))
            assert_int_equal(filters[i].add(writer), ARCHIVE_OK);
    assert_int_equal(archive_write_open_filename(writer, path), ARCHIVE_OK);
    for (size_t i = 0; i < count; i++) {
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, names[i]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, (la_int64_t)files[i]->len);
        assert_int_equal(archive_write_header(writer, entry), ARCHIVE_OK);
        assert_int_equal(archive_write_data(writer, files[i]->str, files[i]->len), files[i]->len);
        archive_entry_free(entry);
        g_string_free(files[i], TRUE);
    }
    assert_int_equal(archive_write_free(writer), ARCHIVE_OK);
}

void save_bytes(const char *path, GString *bytes) {
    FILE *file = fopen(path, "wb");
    assert_true(file && fwrite(bytes->str, 1, bytes->len, file) == bytes->len && fclose(file) == 0);
    g_string_free(bytes, TRUE);
}
