#include "bench/cli/arguments.h"

#include "bench/base/failure.h"

#include <string.h>

/* GLib's message ends with the argument that it did not know. */
static void suggest_flag(const GOptionEntry *entries, GError **error) {
    const char *start = strstr((*error)->message, " -");
    if (!g_error_matches(*error, G_OPTION_ERROR, G_OPTION_ERROR_UNKNOWN_OPTION) || !start)
        return;
    g_autofree char *typed = g_strndup(start + 1, strcspn(start + 1, "="));
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (; entries && entries->long_name; entries++) {
        g_autofree char *flag = g_strconcat("--", entries->long_name, NULL);
        g_strv_builder_add(builder, flag);
    }
    g_strv_builder_add(builder, "--help");
    g_auto(GStrv) flags = g_strv_builder_end(builder);
    g_clear_error(error);
    refuse_unknown(error, "flag", typed, (const char *const *)flags);
}

static bool check_count(const command_usage *usage, char **operands, GError **error) {
    int count = (int)g_strv_length(operands);
    if (count < usage->least)
        return refuse(error, "expected %s; see '%s --help'", usage->operands, g_get_prgname());
    return count <= usage->most || refuse(error, "unexpected argument '%s'; see '%s --help'",
                                          operands[usage->most], g_get_prgname());
}

char **arguments_parse(const command_usage *usage, const GOptionEntry *entries, int argc,
                       char **argv, GError **error) {
    g_auto(GStrv) operands = NULL;
    const GOptionEntry rest[] = {
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &operands, NULL, usage->operands},
        G_OPTION_ENTRY_NULL};
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_summary(context, usage->summary);
    g_option_context_set_description(context, usage->examples);
    g_option_context_add_main_entries(context, rest, NULL);
    if (entries)
        g_option_context_add_main_entries(context, entries, NULL);

    g_autofree char **copy = g_memdup2(argv, (gsize)argc * sizeof *argv);
    if (!g_option_context_parse(context, &argc, &copy, error)) {
        suggest_flag(entries, error);
        return NULL;
    }
    if (!operands)
        operands = g_new0(char *, 1);
    return check_count(usage, operands, error) ? g_steal_pointer(&operands) : NULL;
}

char *arguments_join(int argc, char **argv) {
    GString *line = g_string_new("submax");
    for (int i = 0; i < argc; i++) {
        bool plain = g_regex_match_simple("^[\\w./:=,+@%-]+$", argv[i], G_REGEX_RAW, 0);
        g_autofree char *word = plain ? g_strdup(argv[i]) : g_shell_quote(argv[i]);
        g_string_append_printf(line, " %s", word);
    }
    return g_string_free(line, FALSE);
}
