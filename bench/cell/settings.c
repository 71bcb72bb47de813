#include "bench/cell/settings.h"

#include "bench/base/failure.h"

char *option_help(const smx_option *option) {
    GString *help = g_string_new(option->help);
    help->str[0] = g_ascii_toupper(help->str[0]);
    if (option->type == SMX_OPTION_CHOICE) {
        g_autofree char *choices = g_strjoinv("|", (char **)option->choices);
        g_string_append_printf(help, " [%s]", choices);
    }
    if (option->type == SMX_OPTION_FLAG && g_strcmp0(option->fallback, "true") == 0)
        g_string_append_printf(help, " (on, unless --no-%s)", option->name);
    else if (option->type != SMX_OPTION_FLAG && option->fallback)
        g_string_append_printf(help, " (default %s)", option->fallback);
    return g_string_free(help, FALSE);
}

static bool refuse_option(const smx_algorithm *algorithm, const char *name, GError **error) {
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (size_t i = 0; smx_algorithm_option_at(algorithm, i); i++)
        g_ptr_array_add(names, (void *)smx_algorithm_option_at(algorithm, i)->name);
    g_ptr_array_add(names, NULL);
    g_autofree char *what = g_strdup_printf("%s option", algorithm->name);
    return refuse_unknown(error, what, name, (const char *const *)names->pdata);
}

const char *option_plain_text(const smx_option *option, const char *text) {
    if (option->type != SMX_OPTION_FLAG)
        return text;
    g_autofree char *lower = g_ascii_strdown(text, -1);
    if (g_strv_contains((const char *[]){"true", "yes", "on", NULL}, lower))
        return "true";
    return g_strv_contains((const char *[]){"false", "no", "off", NULL}, lower) ? "false" : text;
}

static bool set_option(smx_settings *settings, const smx_algorithm *algorithm, const char *name,
                       const char *text, GError **error) {
    const smx_option *option = smx_algorithm_option_find(algorithm, name);
    if (!option)
        return refuse_option(algorithm, name, error);
    text = option_plain_text(option, text);
    if (option->type == SMX_OPTION_CHOICE && !g_strv_contains(option->choices, text))
        return refuse_unknown(error, name, text, option->choices);
    smx_error cause;
    return library_ok(smx_settings_set(settings, name, text, &cause), &cause, error);
}

smx_settings *settings_create(const smx_algorithm *algorithm, const json_t *options,
                              const char **key, GError **error) {
    g_autoptr(smx_settings) settings = NULL;
    smx_error cause;
    if (!library_ok(smx_settings_create(algorithm, &settings, &cause), &cause, error))
        return NULL;
    const char *name;
    json_t *text;
    json_object_foreach((json_t *)options, name, text) {
        if (set_option(settings, algorithm, name, json_string_value(text), error))
            continue;
        *key = name;
        return NULL;
    }
    return g_steal_pointer(&settings);
}
