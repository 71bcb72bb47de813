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

/* The phases are those of the middle repetition, or of the faster of the two in the middle. */
static json_t *summarise(const json_t *timings) {
    size_t count = json_array_size(timings), middle = 0;
    g_autofree double *sorted = g_new(double, count);
    json_t *samples = json_array();
    for (size_t i = 0; i < count; i++) {
        sorted[i] = record_number(json_array_get(timings, i), "solve");
        json_array_append_new(samples, json_real(sorted[i]));
    }
    double median = samples_median(sorted, count);
    while (middle + 1 < count &&
           json_real_value(json_array_get(samples, middle)) != sorted[(count - 1) / 2])
        middle++;
    return json_pack("{s{sfsosO}}", "seconds", "solve", median, "samples", samples, "phases",
                     json_object_get(json_array_get(timings, middle), "phases"));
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
