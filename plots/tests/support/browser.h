/* A headless Chromium, driven by the DevTools protocol over a pair of pipes. */
#pragma once

#include <glib.h>

typedef struct browser browser;

/* NULL if none is installed. */
char *browser_find(void);

/* Keeps its profile in the folder. */
browser *browser_start(const char *folder);
void browser_stop(browser *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(browser, browser_stop)

/* Returns once the file has loaded. */
void browser_open(browser *self, const char *path);

/* The value of a JavaScript expression, awaited, as an interned string. */
const char *browser_evaluate(browser *self, const char *expression);

/* A line for each error, dialog and request other than for the page, since it was opened. */
const char *browser_complaints(browser *self);
