#include "plots/gnuplot/render.h"

#include "plots/base/files.h"
#include "plots/base/text.h"
#include "plots/gnuplot/script.h"

#include <glib/gstdio.h>
#include <string.h>

/* Starting gnuplot and loading its fonts costs about as much as drawing a figure. */
enum { BATCH_SIZE = 12 };

typedef struct batch {
    GPtrArray *arguments;
    const char *folder;
    GError *error;
} batch;

/* A user's copy of a script names another figure in its first line, and so is not ours. */
static void remove_if_ours(const char *folder, const char *script) {
    static const char *const endings[] = {"svg", "png", "pdf", "dat", "gp"};
    g_autofree char *name = g_strndup(script, strlen(script) - strlen(".gp"));
    g_autofree char *text = file_read(folder, script);
    if (!text || !g_str_has_prefix(text, script_first_line(name)))
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++) {
        g_autofree char *path = g_strdup_printf("%s/%s.%s", folder, name, endings[i]);
        g_remove(path);
    }
}

bool render_prepare(const GPtrArray *figures, const char *folder, GError **error) {
    if (!folder_make(folder, error))
        return false;
    g_autoptr(GDir) listing = g_dir_open(folder, 0, error);
    if (!listing)
        return false;
    for (const char *file = g_dir_read_name(listing); file; file = g_dir_read_name(listing))
        if (g_str_has_suffix(file, ".gp"))
            remove_if_ours(folder, file);
    for (guint i = 0; i < figures->len; i++)
        if (!script_write(figures->pdata[i], folder, error))
            return false;
    return true;
}

/* gnuplot echoes the offending command, which can be long, before its message. */
static const char *last_line(char *output) {
    const char *newline = strrchr(g_strchomp(output), '\n');
    return newline ? newline + 1 : output;
}

static void run_batch(void *data, void *unused) {
    (void)unused;
    batch *self = data;
    g_autofree char *messages = NULL;
    int status = 0;
    if (!g_spawn_sync(self->folder, (char **)self->arguments->pdata, NULL,
                      G_SPAWN_STDOUT_TO_DEV_NULL, NULL, NULL, NULL, &messages, &status,
                      &self->error))
        return;
    if (!g_spawn_check_wait_status(status, NULL))
        g_set_error(&self->error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED,
                    "gnuplot failed in %s (version 5.4 or later with cairo is needed): %s",
                    self->folder, last_line(messages));
}

static batch batch_new(const char *gnuplot, const GPtrArray *figures, guint first, guint stride,
                       const char *folder) {
    batch self = {g_ptr_array_new(), folder, NULL};
    g_ptr_array_add(self.arguments, (char *)gnuplot);
    g_ptr_array_add(self.arguments, "-d"); /* without the user's start-up file */
    for (guint i = first; i < figures->len; i += stride)
        g_ptr_array_add(self.arguments,
                        (char *)text_format("%s.gp", ((const figure *)figures->pdata[i])->name));
    g_ptr_array_add(self.arguments, NULL);
    return self;
}

bool render_run(const char *gnuplot, const GPtrArray *figures, const char *folder, GError **error) {
    guint count = (figures->len + BATCH_SIZE - 1) / BATCH_SIZE;
    g_autofree batch *batches = g_new(batch, count);
    GThreadPool *pool = g_thread_pool_new(run_batch, NULL, (int)g_get_num_processors(), TRUE, NULL);
    for (guint i = 0; i < count; i++) {
        batches[i] = batch_new(gnuplot, figures, i, count, folder);
        g_thread_pool_push(pool, &batches[i], NULL);
    }
    g_thread_pool_free(pool, FALSE, TRUE);
    bool ok = true;
    for (guint i = 0; i < count; i++) {
        g_ptr_array_unref(batches[i].arguments);
        if (batches[i].error)
            g_propagate_error(ok ? error : NULL, batches[i].error);
        ok = ok && !batches[i].error;
    }
    return ok;
}
