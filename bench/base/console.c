#include "bench/base/console.h"

#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

static GMutex lock;
static bool status_shown;

bool console_is_terminal(void) {
    return isatty(STDERR_FILENO) && g_strcmp0(g_getenv("TERM"), "dumb") != 0;
}

/* Replaces the status line. Names from users' files must not steer the terminal. */
static void put(const char *text, bool stays) {
    g_autofree char *plain = g_strdup(text);
    for (char *c = plain; *c; c++)
        if (g_ascii_iscntrl(*c))
            *c = ' ';
    g_mutex_lock(&lock);
    fprintf(stderr, "%s%s%s", status_shown ? "\r\033[K" : "", plain, stays ? "\n" : "");
    status_shown = !stays && *plain;
    g_mutex_unlock(&lock);
}

void console_line(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    put(text, true);
}

void console_note(const char *text) {
    static GHashTable *said;
    g_mutex_lock(&lock);
    if (!said)
        said = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    bool is_new = g_hash_table_add(said, g_strdup(text));
    g_mutex_unlock(&lock);
    if (is_new)
        console_line("note: %s", text);
}

void console_status(const char *text) {
    if (!console_is_terminal())
        return;
    struct winsize window;
    bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    g_autofree char *line = g_utf8_make_valid(text, -1);
    char *end = line;
    for (int room = known ? window.ws_col - 1 : 79; *end; end = g_utf8_next_char(end)) {
        room -= g_unichar_iswide(g_utf8_get_char(end)) ? 2 : 1;
        if (room < 0)
            break;
    }
    *end = '\0';
    put(line, false);
}

char *format_seconds(double seconds) {
    if (seconds < 0.9995e-3)
        return g_strdup_printf("%.3g µs", seconds * 1e6);
    if (seconds < 0.9995)
        return g_strdup_printf("%.3g ms", seconds * 1e3);
    if (seconds < 60)
        return g_strdup_printf("%.3g s", seconds);
    long whole = (long)seconds;
    if (whole < 3600)
        return g_strdup_printf("%ld min %02ld s", whole / 60, whole % 60);
    return g_strdup_printf("%ld h %02ld min", whole / 3600, whole / 60 % 60);
}
