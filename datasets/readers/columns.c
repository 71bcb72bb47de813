#include "datasets/readers/columns.h"

#include <math.h>
#include <string.h>

#include "datasets/base/nearest.h"
#include "datasets/readers/matrix.h"

enum { MAX_LISTED_RUNS = 12 };

static bool refuse_column(scanner *in, const heading *table, const char *typed) {
    in->at.line = 0;
    if (!table->named)
        return scan_fail(in,
                         "there is no column '%s': the file has no header, and its columns are "
                         "1 to %zu",
                         typed, table->width);
    g_autofree const char **names = g_new0(const char *, table->width + 1);
    for (size_t i = 0; i < table->width; i++)
        names[i] = table->columns[i].name;
    g_autofree char *message = unknown_name_message("column", typed, names);
    return scan_fail(in, "%s", message);
}

/* By name; or by number, from 1 at the left or from -1 at the right. */
static bool find_column(scanner *in, const heading *table, const char *typed, size_t *index) {
    size_t matches = 0;
    for (size_t i = 0; table->named && i < table->width; i++)
        if (g_ascii_strcasecmp(table->columns[i].name, typed) == 0) {
            *index = i;
            matches++;
        }
    if (matches)
        return matches == 1 ||
               scan_fail(in, "several columns are named '%s'; give a number", typed);
    int64_t number = g_str_equal(typed, "first") - g_str_equal(typed, "last");
    if (!number)
        parse_plain_integer(typed, strlen(typed), &number);
    if (number == 0 || (uint64_t)ABS(number) > table->width)
        return refuse_column(in, table, typed);
    *index = number > 0 ? (size_t)number - 1 : table->width - (size_t)-number;
    return true;
}

/* 0 for no. Text that never repeats is more likely a name, and text that never varies a remark. */
static int label_rank(const column *candidate, bool last) {
    if (column_is_named(candidate, "label labels class target category"))
        return 3;
    if (!candidate->texts || column_is_numeric(candidate))
        return 0;
    bool repeats = candidate->like_first > 1, varies = candidate->like_first < candidate->texts;
    return repeats ? 1 + varies : last;
}

static void guess_label(const heading *table, column_role *roles, const bool *ignored) {
    size_t best = 0;
    int best_rank = 0;
    for (size_t i = 0; i < table->width; i++) {
        int rank = label_rank(&table->columns[i], i + 1 == table->width);
        if (rank >= best_rank && !ignored[i] && roles[i] != ROLE_ID) {
            best = i;
            best_rank = rank;
        }
    }
    if (best_rank)
        roles[best] = ROLE_LABEL;
}

static bool names_rows(const column *first) {
    return first->name && (!*first->name || column_is_named(first, "id index") ||
                           g_str_equal(first->name, "Unnamed: 0"));
}

bool columns_assign(scanner *in, const heading *table, column_role *roles) {
    const char *label = setting_text(in->options, "label");
    const char *ignore = setting_text(in->options, "ignore");
    g_auto(GStrv) ignored_names = g_strsplit(ignore ? ignore : "", ",", -1);
    g_autofree bool *ignored = g_new0(bool, table->width);
    size_t index = 0;
    for (char **name = ignored_names; *name; name++) {
        if (!find_column(in, table, g_strstrip(*name), &index))
            return false;
        ignored[index] = true;
    }
    for (size_t i = 0; i < table->width; i++)
        roles[i] =
            column_is_numeric(&table->columns[i]) && !ignored[i] ? ROLE_FEATURE : ROLE_UNUSED;
    if (names_rows(table->columns) && !ignored[0])
        roles[0] = ROLE_ID;
    if (!label)
        guess_label(table, roles, ignored);
    if (!label || g_str_equal(label, "none"))
        return true;
    if (!find_column(in, table, label, &index))
        return false;
    roles[index] = ROLE_LABEL;
    return true;
}

/* Class numbers are few, leave no gap, and do not share the range of the other columns, as the
 * last of many counts or pixels would. */
bool last_feature_is_class(const data *features) {
    size_t rows = features->rows, width = features->columns;
    if (width < 3)
        return false;
    double least[2] = {INFINITY, INFINITY}, largest[2] = {-INFINITY, -INFINITY};
    bool whole[2] = {true, true};
    for (size_t i = 0; i < rows * width; i++) {
        double value = features->matrix.at[i];
        size_t last = i % width == width - 1;
        least[last] = fmin(least[last], value);
        largest[last] = fmax(largest[last], value);
        whole[last] = whole[last] && value == floor(value);
    }
    double classes = largest[1] - least[1] + 1;
    if (!whole[1] || (least[1] != 0 && least[1] != 1) || classes < 2 ||
        classes * classes > (double)rows ||
        (whole[0] && least[0] == least[1] && largest[0] == largest[1]))
        return false;
    g_autofree bool *seen = g_new0(bool, (size_t)classes);
    for (size_t row = 1; row <= rows; row++)
        seen[(size_t)(features->matrix.at[row * width - 1] - least[1])] = true;
    return !memchr(seen, false, (size_t)classes);
}

/* Such as "1-4 (length to width), 7 (age)". */
static void list_columns(GString *text, const heading *table, const column_role *roles,
                         column_role role) {
    size_t runs = 0;
    for (size_t first = 0, last = 0; first < table->width; first = ++last) {
        if (roles[first] != role)
            continue;
        while (last + 1 < table->width && roles[last + 1] == role)
            last++;
        if (runs == MAX_LISTED_RUNS) {
            g_string_append(text, ", ...");
            return;
        }
        g_string_append_printf(text, "%s%zu", runs++ ? ", " : "", first + 1);
        if (last > first)
            g_string_append_printf(text, "-%zu", last + 1);
        if (table->named && *table->columns[last].name)
            g_string_append_printf(text, " (%s%s%s)", table->columns[first].name,
                                   last > first ? " to " : "",
                                   last > first ? table->columns[last].name : "");
    }
}

void columns_note(const heading *table, const column_role *roles, data *out) {
    static const char *const uses[ROLES] = {"columns used as features", "label", "ids", "left out"};
    g_autoptr(GString) text = g_string_new(NULL);
    for (column_role role = 0; role < ROLES; role++) {
        g_autoptr(GString) list = g_string_new(NULL);
        list_columns(list, table, roles, role);
        if (list->len || role == ROLE_LABEL)
            g_string_append_printf(text, "%s%s: %s", text->len ? "; " : "", uses[role],
                                   list->len ? list->str : "none");
    }
    data_note(out, "%s (--label and --ignore change this)", text->str);
}
