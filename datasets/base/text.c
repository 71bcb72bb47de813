#include "datasets/base/text.h"

#include <string.h>

#include "datasets/base/error.h"

typedef struct signature {
    const char *bytes;
    size_t length;
    const char *meaning;
} signature;

static const signature byte_order_marks[] = {
    {"\xff\xfe\0\0", 4, "UTF-32LE"},
    {"\0\0\xfe\xff", 4, "UTF-32BE"},
    {"\xff\xfe", 2, "UTF-16LE"},
    {"\xfe\xff", 2, "UTF-16BE"},
    {NULL, 0, NULL},
};

static const char *recognize(const signature *known, const char *bytes, size_t length) {
    for (; known->bytes; known++)
        if (length >= known->length && memcmp(bytes, known->bytes, known->length) == 0)
            return known->meaning;
    return NULL;
}

/* NULL for UTF-8. Unmarked UTF-16 shows by the zero halves of its first characters. */
static const char *encoding_of(const char *bytes, size_t length) {
    const char *marked = recognize(byte_order_marks, bytes, length);
    if (marked)
        return marked;
    if (length >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
        return "UTF-16LE";
    if (length >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3])
        return "UTF-16BE";
    return g_utf8_validate_len(bytes, length, NULL) ? NULL : "WINDOWS-1252";
}

/* Keeps what is UTF-8 already, since files get lines from several programs. */
static char *convert_legacy_bytes(const char *bytes, size_t *length) {
    char *spelling[128] = {0};
    GString *text = g_string_sized_new(*length);
    for (const char *end = bytes + *length, *stop; bytes < end; bytes = stop + 1) {
        g_utf8_validate_len(bytes, (size_t)(end - bytes), &stop);
        g_string_append_len(text, bytes, stop - bytes);
        if (stop < end && !*stop)
            g_string_append_c(text, '\0');
        if (stop == end || !*stop)
            continue;
        char **known = &spelling[*stop & 127];
        if (!*known)
            *known = g_convert(stop, 1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
        if (!*known) /* one of the five bytes that it leaves undefined */
            *known = g_convert(stop, 1, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
        g_string_append(text, *known);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(spelling); i++)
        g_free(spelling[i]);
    *length = text->len;
    return g_string_free(text, FALSE);
}

static char *convert(const char *bytes, size_t *length, const char *encoding) {
    if (g_str_equal(encoding, "WINDOWS-1252"))
        return convert_legacy_bytes(bytes, length);
    return g_convert(bytes, (gssize)*length, "UTF-8", encoding, NULL, length, NULL);
}

/* Joined files have byte-order marks inside, pasted text has no-break spaces, and DOS ended files
 * with Ctrl-Z. */
static size_t normalize(char *text) {
    char *out = text + strcspn(text, "\r\xef\xc2\x1a");
    for (const char *in = out; *in; in++) {
        if (in[0] == '\xef' && in[1] == '\xbb' && in[2] == '\xbf')
            in += 2;
        else if (in[0] == '\xc2' && in[1] == '\xa0') {
            *out++ = ' ';
            in++;
        } else if (*in == '\r') {
            size_t returns = strspn(in, "\r");
            size_t ends = in[returns] == '\n' ? 0 : returns;
            memset(out, '\n', ends);
            out += ends;
            in += returns - 1;
        } else if (*in != '\x1a' || in[1])
            *out++ = *in;
    }
    *out = '\0';
    return (size_t)(out - text);
}

static bool refuse_binary(const char *text, const char *name, GError **error) {
    size_t line = 1;
    for (; *text; text++)
        line += *text == '\n';
    return refuse_input(error, "%s:%zu: a NUL byte: this is not a text file", name, line);
}

char *text_decode(char *bytes, size_t *length, const char *name, GError **error) {
    g_autofree char *stored = bytes;
    const char *encoding = encoding_of(stored, *length);
    g_autofree char *text = encoding ? convert(stored, length, encoding) : g_steal_pointer(&stored);
    if (!text) {
        refuse_input(error, "%s: the file starts as %s, but is damaged", name, encoding);
        return NULL;
    }
    if (strlen(text) < *length && !refuse_binary(text, name, error))
        return NULL;
    *length = normalize(text);
    return g_steal_pointer(&text);
}
