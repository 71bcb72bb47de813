/* Standard error, for any thread: lines that stay, above one status line that is redrawn. */
#pragma once

#include <glib.h>
#include <stdbool.h>

bool console_is_terminal(void);

void console_line(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* "note: TEXT", unless this process has said so before. */
void console_note(const char *text);

/* Shown on a terminal only, cut to its width. An empty text clears it. */
void console_status(const char *text);

/* "850 µs", "1.25 s", "3 min 20 s", "2 h 05 min". Free with g_free. */
char *format_seconds(double seconds);
