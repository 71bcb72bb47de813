/* Sparse facility location. One cursor serves f and g_y, which differ only in their offers:
 * similarities, or the residuals that facility_dense_form.c explains. */
#include "base/memory.h"
#include "objectives/facility/facility.h"
#include "objectives/shared/incidence.h"

#include <math.h>
#include <string.h>

typedef struct cursor {
    const smx_similarity *similarity;
    const double *offers;
    double *best;
    bool *is_member;
    smx_element *members;
    size_t count;
    double value;
    smx_incidence by_client; /* built by the first removal */
} cursor;

static void cursor_destroy(void *state) {
    cursor *self = state;
    free(self->best);
    free(self->is_member);
    free(self->members);
    smx_incidence_release(&self->by_client);
    free(self);
}

static smx_status open_cursor(const smx_similarity *similarity, const double *offers,
                              void **state) {
    cursor *self = smx_zeroed(1, sizeof *self);
    if (!self)
        return SMX_OUT_OF_MEMORY;
    *self = (cursor){.similarity = similarity,
                     .offers = offers,
                     .best = smx_zeroed(similarity->clients, sizeof(double)),
                     .is_member = smx_zeroed(similarity->n, sizeof(bool)),
                     .members = smx_zeroed(similarity->n, sizeof(smx_element))};
    if (!self->best || !self->is_member || !self->members) {
        cursor_destroy(self);
        return SMX_OUT_OF_MEMORY;
    }
    *state = self;
    return SMX_OK;
}

static smx_status cursor_create(void *data, void **state) {
    return open_cursor(data, ((const smx_similarity *)data)->wide, state);
}

static double gain_of(const cursor *self, smx_element outsider) {
    const smx_similarity *similarity = self->similarity;
    double gain = 0;
    for (size_t k = similarity->starts[outsider]; k < similarity->starts[outsider + 1]; k++) {
        double excess = self->offers[k] - self->best[similarity->served[k]];
        gain += (excess + fabs(excess)) / 2;
    }
    return gain;
}

static smx_status cursor_gains(void *state, const smx_element *outsiders, size_t count,
                               double *gains) {
    for (size_t i = 0; i < count; i++)
        gains[i] = gain_of(state, outsiders[i]);
    return SMX_OK;
}

static smx_status cursor_add(void *state, smx_element outsider) {
    cursor *self = state;
    const smx_similarity *similarity = self->similarity;
    self->value += gain_of(self, outsider);
    for (size_t k = similarity->starts[outsider]; k < similarity->starts[outsider + 1]; k++) {
        double *best = &self->best[similarity->served[k]];
        *best = self->offers[k] > *best ? self->offers[k] : *best;
    }
    self->is_member[outsider] = true;
    self->members[self->count++] = outsider;
    return SMX_OK;
}

static bool index_clients(const smx_similarity *similarity, smx_incidence *by_client) {
    return by_client->starts || smx_incidence_build(by_client, similarity->n, similarity->starts,
                                                    similarity->served, similarity->clients);
}

static void serve_anew(cursor *self, size_t client) {
    const smx_incidence *by_client = &self->by_client;
    self->best[client] = 0;
    for (size_t k = by_client->starts[client]; k < by_client->starts[client + 1]; k++)
        if (self->is_member[by_client->elements[k]])
            self->best[client] = fmax(self->best[client], self->offers[by_client->entries[k]]);
}

static smx_status cursor_remove(void *state, smx_element member) {
    cursor *self = state;
    const smx_similarity *similarity = self->similarity;
    if (!index_clients(similarity, &self->by_client))
        return SMX_OUT_OF_MEMORY;
    size_t position = --self->count;
    while (self->members[position] != member)
        position--;
    self->members[position] = self->members[self->count];
    self->is_member[member] = false;
    for (size_t k = similarity->starts[member]; k < similarity->starts[member + 1]; k++)
        if (self->offers[k] == self->best[similarity->served[k]])
            serve_anew(self, similarity->served[k]);
    self->value -= gain_of(self, member);
    return SMX_OK;
}

static smx_status cursor_clear(void *state) {
    cursor *self = state;
    const smx_similarity *similarity = self->similarity;
    while (self->count) {
        smx_element member = self->members[--self->count];
        self->is_member[member] = false;
        for (size_t k = similarity->starts[member]; k < similarity->starts[member + 1]; k++)
            self->best[similarity->served[k]] = 0;
    }
    self->value = 0;
    return SMX_OK;
}

static smx_status cursor_value(void *state, double *result) {
    *result = fmax(0, ((const cursor *)state)->value);
    return SMX_OK;
}

const smx_cursor_ops smx_facility_sparse_cursor = {
    sizeof(smx_cursor_ops), cursor_create, cursor_destroy, cursor_add,
    cursor_remove,          cursor_clear,  cursor_gains,   cursor_value};

typedef struct form {
    const smx_similarity *similarity;
    double *residuals;
    double *caps; /* the best residual of the set being added, else 0 */
    smx_incidence by_client;
    double value;
} form;

static void form_destroy(void *data) {
    form *self = data;
    free(self->residuals);
    free(self->caps);
    smx_incidence_release(&self->by_client);
    free(self);
}

static smx_status form_create(void *data, int threads, void **made) {
    (void)threads;
    const smx_similarity *similarity = data;
    form *self = smx_duplicate(&(form){.similarity = similarity}, 1, sizeof *self);
    if (!self)
        return SMX_OUT_OF_MEMORY;
    self->residuals =
        smx_duplicate(similarity->wide, similarity->starts[similarity->n], sizeof(double));
    self->caps = smx_zeroed(similarity->clients, sizeof(double));
    if (!self->residuals || !self->caps || !index_clients(similarity, &self->by_client)) {
        form_destroy(self);
        return SMX_OUT_OF_MEMORY;
    }
    *made = self;
    return SMX_OK;
}

/* Spends the client's cap, so that a set counts once however many of its elements serve it. */
static double discount_client(form *self, size_t client, double probability) {
    double cap = self->caps[client];
    self->caps[client] = 0;
    for (size_t k = self->by_client.starts[client];
         cap > 0 && k < self->by_client.starts[client + 1]; k++) {
        double *residual = &self->residuals[self->by_client.entries[k]];
        *residual -= probability * (*residual < cap ? *residual : cap);
    }
    return cap;
}

static smx_status form_add_sets(void *data, const smx_set *sets, size_t count, double probability) {
    form *self = data;
    const size_t *starts = self->similarity->starts;
    const uint32_t *served = self->similarity->served;
    for (const smx_set *set = sets; set < sets + count; set++) {
        for (const smx_element *u = set->elements; u < set->elements + set->count; u++)
            for (size_t k = starts[*u]; k < starts[*u + 1]; k++)
                self->caps[served[k]] = fmax(self->caps[served[k]], self->residuals[k]);
        double gain = 0;
        for (const smx_element *u = set->elements; u < set->elements + set->count; u++)
            for (size_t k = starts[*u]; k < starts[*u + 1]; k++)
                gain += discount_client(self, served[k], probability);
        self->value += probability * gain;
    }
    return SMX_OK;
}

static smx_status form_value(void *data, double *result) {
    *result = ((const form *)data)->value;
    return SMX_OK;
}

static smx_status form_cursor_create(void *data, void **state) {
    const form *self = data;
    return open_cursor(self->similarity, self->residuals, state);
}

static const smx_cursor_ops form_cursor = {.size = sizeof(smx_cursor_ops),
                                           .create = form_cursor_create,
                                           .destroy = cursor_destroy,
                                           .add = cursor_add,
                                           .clear = cursor_clear,
                                           .gains = cursor_gains};

const smx_closed_form_ops smx_facility_sparse_form = {.size = sizeof(smx_closed_form_ops),
                                                      .create = form_create,
                                                      .destroy = form_destroy,
                                                      .add_sets = form_add_sets,
                                                      .value = form_value,
                                                      .cursor = &form_cursor,
                                                      .point_create = smx_facility_point_create,
                                                      .point_destroy = smx_facility_point_destroy,
                                                      .point_set = smx_facility_point_set,
                                                      .point_slope = smx_facility_point_slope};
