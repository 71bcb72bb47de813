#include "plots/gnuplot/lettering.h"

#include "plots/base/text.h"

#include <string.h>

/* In ems of Arial, by class. */
static double letter_width(gunichar letter) {
    if (g_unichar_iswide(letter))
        return 1.05;
    if (letter > 127)
        return 0.64;
    if (strchr("fijltrI !'(),-./:;[\\]`|", (int)letter))
        return 0.31;
    if (strchr("mwMW@%", (int)letter))
        return 0.9;
    return g_ascii_isupper(letter) ? 0.73 : 0.57;
}

double lettering_width(const char *text) {
    double ems = 0;
    for (const char *at = text; *at; at = g_utf8_next_char(at))
        ems += letter_width(g_utf8_get_char(at));
    return ems * FONT_SIZE;
}

const char *lettering_wrap(const char *text, double pixels) {
    g_autoptr(GString) wrapped = g_string_new("");
    size_t line = 0;
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        size_t before = wrapped->len;
        g_string_append_unichar(wrapped, g_utf8_get_char(at));
        if (lettering_width(wrapped->str + line) <= pixels)
            continue;
        char *space = strrchr(wrapped->str + line, ' ');
        if (space)
            *space = '\n';
        else
            g_string_insert_c(wrapped, (gssize)before, '\n');
        line = (size_t)(strrchr(wrapped->str, '\n') - wrapped->str) + 1;
    }
    return text_intern(wrapped->str);
}

size_t lettering_lines(const char *text) {
    size_t lines = *text ? 1 : 0;
    for (const char *at = strchr(text, '\n'); at; at = strchr(at + 1, '\n'))
        lines++;
    return lines;
}

const char *lettering_shorten(const char *text) {
    enum { LONGEST = 90, KEPT = 44 };
    glong length = g_utf8_strlen(text, -1);
    if (length <= LONGEST)
        return text;
    return text_format("%.*s…%s", (int)(g_utf8_offset_to_pointer(text, KEPT) - text), text,
                       g_utf8_offset_to_pointer(text, length - KEPT));
}

/* Backquotes would run a shell and @ expand a macro, even within quotes. An octal escape is read
 * only after those have had their turn; with a leading zero it takes four digits. */
const char *lettering_quote(const char *text) {
    g_autoptr(GString) quoted = g_string_new("\"");
    for (const char *at = text; *at; at++) {
        if (*at == '\n')
            g_string_append(quoted, "\\n");
        else if (strchr("\"'\\`@", *at))
            g_string_append_printf(quoted, "\\%04o", (unsigned)*at);
        else
            g_string_append_c(quoted, *at);
        /* The SVG terminal would take this for a character reference; a word joiner is unseen. */
        if (g_str_has_prefix(at, "&#x"))
            g_string_append(quoted, "\u2060");
    }
    return text_format("%s\"", quoted->str);
}
