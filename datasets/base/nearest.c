#include "datasets/base/nearest.h"

#include <glib.h>
#include <stdbool.h>
#include <string.h>

enum { COMPARED_LENGTH = 48, LISTED_NAMES = 24 };

static bool same(char a, char b) {
    return g_ascii_tolower(a) == g_ascii_tolower(b);
}

/* Insertions, deletions, replacements and swaps of neighbours each count one. */
static size_t edit_distance(const char *a, const char *b) {
    size_t rows = strnlen(a, COMPARED_LENGTH), columns = strnlen(b, COMPARED_LENGTH);
    size_t cost[COMPARED_LENGTH + 1][COMPARED_LENGTH + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            size_t best = MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = MIN(best, cost[i - 1][j - 1] + !same(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same(a[i - 1], b[j - 2]) && same(a[i - 2], b[j - 1]))
                best = MIN(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    return cost[rows][columns];
}

/* An abbreviation ranks between one edit and two. */
static size_t remoteness(const char *typed, const char *name) {
    size_t score = 2 * edit_distance(typed, name);
    return strlen(typed) >= 3 && strstr(name, typed) ? MIN(score, 3) : score;
}

const char *nearest_name(const char *typed, const char *const *names) {
    const char *nearest = NULL;
    size_t least = G_MAXSIZE;
    for (; *names; names++) {
        size_t score = remoteness(typed, *names);
        if (score < least) {
            least = score;
            nearest = *names;
        }
    }
    return nearest;
}

char *unknown_name_message(const char *what, const char *typed, const char *const *names) {
    const char *nearest = nearest_name(typed, names);
    GString *message = g_string_new(NULL);
    g_string_printf(message, "unknown %s '%s'", what, typed);
    if (nearest)
        g_string_append_printf(message, "; did you mean '%s'?", nearest);
    if (nearest && g_strv_length((char **)names) <= LISTED_NAMES) {
        g_autofree char *all = g_strjoinv(", ", (char **)names);
        g_string_append_printf(message, " (valid: %s)", all);
    }
    return g_string_free(message, FALSE);
}
