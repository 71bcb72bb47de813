/* Made-up records in a scratch folder. */
#pragma once

#include "plots/figures/gallery.h"
#include "plots/report.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

enum { EXIT_SKIPPED = 77 };

typedef struct samples {
    json_t *records;
    char *folder;
    /* Set by samples_study. */
    study *study;
    ranking *ranking;
    GPtrArray *gallery;
} samples;

/* A cmocka test whose state is fresh samples. */
#define SAMPLES_TEST(test) cmocka_unit_test_setup_teardown(test, samples_set_up, samples_tear_down)
int samples_set_up(void **state);
int samples_tear_down(void **state);

/* Adds and returns a plain record of greedy on G1, changed by these JSON members, which are
 * written with ' for ". */
json_t *samples_add(samples *self, const char *members, ...) G_GNUC_PRINTF(2, 3);

/* Sweeps that between them call for every kind of figure, with failures and zeros. */
void samples_add_every_kind(samples *self);

/* Ten algorithms with two seeds each, on problems of five sizes and two ranks a family. */
void samples_add_many(samples *self, int count);

void samples_study(samples *self);
/* The figure with this name, which must exist, and its series whose label starts so, if any. */
const figure *samples_figure(const samples *self, const char *name);
const series *figure_series(const figure *self, size_t panel_index, const char *label);

void samples_save(const samples *self);
/* Saves the records and writes their report, which must succeed. */
void samples_report(const samples *self, const char *match, unsigned figures);

/* A file of the folder, as an interned string; NULL if there is none. */
const char *samples_file(const samples *self, const char *name);

#define assert_near(actual, expected) assert_true(fabs((actual) - (expected)) < 1e-9)
#define assert_has(text, part) assert_holds(text, part, true)
#define assert_lacks(text, part) assert_holds(text, part, false)
#define assert_holds(text, part, expected)                                                         \
    do {                                                                                           \
        if (!text_holds(text, part, expected))                                                     \
            fail_msg("%s %s \"%s\"", #text, (expected) ? "lacks" : "has", part);                   \
    } while (0)
bool text_holds(const char *text, const char *part, bool expected);
