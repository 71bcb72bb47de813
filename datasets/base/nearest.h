/* Help for mistyped names. Lists of names end with NULL. */
#pragma once

/* The name that is fewest edits away, ignoring case; NULL only if the list is empty. */
const char *nearest_name(const char *typed, const char *const *names);

/* A new string such as: unknown objective 'cutt'; did you mean 'cut'? (valid: cut, dicut) */
char *unknown_name_message(const char *what, const char *typed, const char *const *names);
