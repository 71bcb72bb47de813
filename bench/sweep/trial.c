#include "bench/sweep/trial.h"

#include "bench/sweep/protocol.h"

void trial_init(trial *self, const planned_cell *item, double min_time) {
    *self = (trial){item, solve_request(&item->cell, min_time), .timings = json_array()};
}

void trial_clear(trial *self) {
    json_decref(self->request);
    json_decref(self->loaded);
    json_decref(self->first);
    json_decref(self->timings);
    json_decref(self->failure);
}

static bool same_field(const json_t *a, const json_t *b, const char *name) {
    json_t *x = json_object_get(a, name), *y = json_object_get(b, name);
    return x == y || json_equal(x, y);
}

void trial_add(trial *self, json_t *fields, double wall_seconds) {
    self->spent += wall_seconds;
    if (json_object_get(fields, "status")) {
        self->failure = json_incref(fields);
        return;
    }
    json_array_append(self->timings, json_object_get(fields, "seconds"));
    if (!self->first)
        self->first = json_incref(fields);
    else if (!same_field(self->first, fields, "solution") ||
             !same_field(self->first, fields, "queries"))
        self->unrepeatable = true;
}

bool trial_goes_on(const trial *self, double repetitions, double timeout) {
    double done = (double)json_array_size(self->timings);
    if (self->failure || done >= repetitions)
        return false;
    return done == 0 || self->spent + self->spent / done <= timeout;
}

static double solve_seconds(const json_t *timing) {
    return record_number(timing, "solve");
}

static int compare_timings(const void *a, const void *b) {
    double x = solve_seconds(*(json_t *const *)a), y = solve_seconds(*(json_t *const *)b);
    return (x > y) - (x < y);
}

/* The phases are those of the middle repetition. */
static json_t *summarise(const json_t *timings) {
    size_t count = json_array_size(timings);
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    json_t *samples = json_array();
    for (size_t i = 0; i < count; i++) {
        g_ptr_array_add(sorted, json_array_get(timings, i));
        json_array_append_new(samples, json_real(solve_seconds(json_array_get(timings, i))));
    }
    g_ptr_array_sort(sorted, compare_timings);
    json_t *lower = sorted->pdata[(count - 1) / 2], *upper = sorted->pdata[count / 2];
    return json_pack("{s{sfsosO}}", "seconds", "solve",
                     (solve_seconds(lower) + solve_seconds(upper)) / 2, "samples", samples,
                     "phases", json_object_get(lower, "phases"));
}

json_t *trial_record(const trial *self, const record_origin *origin) {
    json_t *record = cell_record(&self->item->cell, origin, self->started);
    record_update(record, self->loaded);
    record_update(record, self->failure ? self->failure : self->first);
    if (self->failure)
        return record;
    json_auto_t *seconds = summarise(self->timings);
    record_update(record, seconds);
    if (self->unrepeatable)
        json_object_set_new(json_object_get(record, "details"), "unrepeatable", json_integer(1));
    return record;
}
