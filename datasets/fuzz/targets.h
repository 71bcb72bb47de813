/* One fuzz target for each parser, for libFuzzer and for the test that replays the corpus. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Every format, and the other parsers. Each has a folder of that name in corpus/. */
GStrv fuzz_target_names(void);

/* Whether the input was accepted. Aborts if a parser breaks a promise. */
bool fuzz_target_run(const char *name, const char *bytes, size_t length);
