#include "bench/base/record_writer.h"

#include "bench/base/console.h"
#include "bench/base/failure.h"
#include "records/records.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

/* A killed process loses nothing that it wrote; this bounds what a power cut can take. */
static const gint64 SYNC_INTERVAL = 5 * G_TIME_SPAN_SECOND;

struct record_writer {
    char *path;
    int lock, file;
    gint64 last_sync;
};

/* A POSIX lock works over NFS, is not inherited, and goes with its process. It has a file of its
 * own because closing any descriptor of a file drops it. */
static bool take_lock(record_writer *self, const char *folder, GError **error) {
    g_autofree char *path = g_build_filename(folder, ".lock", NULL);
    self->lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (self->lock < 0)
        return refuse_errno(error, "write to", folder);
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fcntl(self->lock, F_SETLK, &whole) == 0)
        return true;
    if (errno == EACCES || errno == EAGAIN)
        return refuse(error,
                      "another submax is writing to %s; wait for it, or use another folder and "
                      "'submax merge'",
                      folder);
    console_line("note: cannot lock %s (%s); start no second run there", folder, g_strerror(errno));
    return true;
}

static bool append_bytes(record_writer *self, const char *bytes, size_t size, GError **error) {
    off_t before = lseek(self->file, 0, SEEK_END);
    while (size > 0) {
        ssize_t written = write(self->file, bytes, size);
        if (written < 0 && errno == EINTR)
            continue;
        if (written < 0) {
            refuse_errno(error, "write to", self->path);
            /* Should this fail too, the next record_writer_open mends the line. */
            (void)!ftruncate(self->file, before);
            return false;
        }
        bytes += written;
        size -= (size_t)written;
    }
    return true;
}

static bool mend_last_line(record_writer *self, GError **error) {
    if (lseek(self->file, 0, SEEK_END) <= 0)
        return true;
    g_autoptr(GMappedFile) map = g_mapped_file_new_from_fd(self->file, FALSE, error);
    if (!map)
        return false;
    const char *start = g_mapped_file_get_contents(map);
    size_t size = g_mapped_file_get_length(map);
    const char *newline = memrchr(start, '\n', size);
    size_t whole = newline ? (size_t)(newline + 1 - start) : 0;
    if (whole == size)
        return true;
    json_auto_t *last = json_loadb(start + whole, size - whole, 0, NULL);
    if (last)
        return append_bytes(self, "\n", 1, error);
    console_line("note: dropped the torn last line of %s", self->path);
    return ftruncate(self->file, (off_t)whole) == 0 || refuse_errno(error, "mend", self->path);
}

static bool open_file(record_writer *self, const char *folder, GError **error) {
    self->path = records_file(folder);
    self->file = open(self->path, O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    return self->file >= 0 || refuse_errno(error, "write to", self->path);
}

record_writer *record_writer_open(const char *folder, GError **error) {
    g_autoptr(record_writer) self = g_new(record_writer, 1);
    *self = (record_writer){.lock = -1, .file = -1, .last_sync = g_get_monotonic_time()};
    bool ok = (g_mkdir_with_parents(folder, 0777) == 0 ||
               refuse_errno(error, "make the folder", folder)) &&
              take_lock(self, folder, error) && open_file(self, folder, error) &&
              mend_last_line(self, error);
    return ok ? g_steal_pointer(&self) : NULL;
}

void record_writer_close(record_writer *self) {
    if (!self)
        return;
    if (self->file >= 0) {
        fdatasync(self->file);
        close(self->file);
    }
    if (self->lock >= 0)
        close(self->lock);
    g_free(self->path);
    g_free(self);
}

bool record_writer_append(record_writer *self, const json_t *record, GError **error) {
    g_autofree char *text = record_format(record);
    g_autofree char *line = g_strconcat(text, "\n", NULL);
    if (!append_bytes(self, line, strlen(line), error))
        return false;
    if (g_get_monotonic_time() - self->last_sync < SYNC_INTERVAL)
        return true;
    self->last_sync = g_get_monotonic_time();
    return fdatasync(self->file) == 0 || errno == EINVAL ||
           refuse_errno(error, "write to", self->path);
}
