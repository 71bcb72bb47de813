#include "plots/base/text.h"

#include <math.h>
#include <string.h>

/* g_intern_string would do, but leaks its table whenever that grows. */
const char *text_intern(const char *text) {
    static GStringChunk *pool;
    if (!pool)
        pool = g_string_chunk_new(4096);
    return text ? g_string_chunk_insert_const(pool, text) : NULL;
}

const char *text_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return text_intern(text);
}

const char *text_clean(const char *text) {
    enum { REPLACEMENT = 0xFFFD, LAST_NONCHARACTER = 0xFFFF };
    g_autoptr(GString) clean = g_string_new("");
    for (const char *at = text; at && *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (g_unichar_iscntrl(letter))
            letter = g_unichar_isspace(letter) ? ' ' : REPLACEMENT;
        else if (letter > REPLACEMENT && letter <= LAST_NONCHARACTER) /* XML forbids them */
            letter = REPLACEMENT;
        g_string_append_unichar(clean, letter);
    }
    return text_intern(clean->str);
}

const char *text_join(const char *first, const char *separator, const char *second) {
    return text_format("%s%s%s", first, *first && *second ? separator : "", second);
}

const char *text_count(size_t count, const char *noun) {
    return text_format("%s %s%s", text_number((double)count), noun, count == 1 ? "" : "s");
}

const char *text_number(double number) {
    if (isnan(number))
        return "";
    if (fabs(number) < 1e4 || fabs(number) >= 1e15)
        return text_format("%.6g", number);
    g_autoptr(GString) digits = g_string_new("");
    g_string_printf(digits, "%.0f", fabs(number));
    for (gssize at = (gssize)digits->len - 3; at > 0; at -= 3)
        g_string_insert_c(digits, at, ',');
    return text_format("%s%s", number < 0 ? "-" : "", digits->str);
}

const char *text_seconds(double seconds) {
    static const char *const units[] = {"s", "ms", "µs"};
    if (isnan(seconds))
        return "";
    size_t unit = 0;
    for (; seconds > 0 && seconds < 0.9995 && unit + 1 < G_N_ELEMENTS(units); unit++)
        seconds *= 1000;
    return text_format(seconds < 100 ? "%.3g %s" : "%.0f %s", seconds, units[unit]);
}

const char *text_percent(double share) {
    return isnan(share) ? "" : text_format("%.2f%%", 100 * share);
}

const char *text_short_hash(const char *hash) {
    enum { LENGTH = 8 };
    size_t digits = strspn(hash, "0123456789abcdef");
    return digits > LENGTH ? text_format("%.*s%s", LENGTH, hash, hash + digits) : hash;
}

const char *text_list(const GPtrArray *names) {
    enum { SHOWN = 6 };
    const char *list = "";
    for (guint i = 0; i < MIN(names->len, SHOWN); i++)
        list = text_join(list, "; ", names->pdata[i]);
    return names->len > SHOWN ? text_format("%s and %u more", list, names->len - SHOWN) : list;
}
