/* An algorithm's options, as users read and type them. */
#pragma once

#include <glib.h>
#include <jansson.h>
#include <submax/solve.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(smx_settings, smx_settings_free)

/* `text`, but "true" or "false" for any of YAML's spellings of a flag. */
const char *option_plain_text(const smx_option *option, const char *text);

/* With its choices and default. Free with g_free. */
char *option_help(const smx_option *option);

/* Settings from a JSON object of texts. On failure `*key` is the option to blame. */
smx_settings *settings_create(const smx_algorithm *algorithm, const json_t *options,
                              const char **key, GError **error);
