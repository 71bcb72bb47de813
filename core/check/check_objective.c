/* Each sample is a chain A ⊆ B and an element u outside both. */
#include <submax/check.h>

#include "base/error.h"
#include "check/sampler.h"
#include "objectives/shared/objective.h"

#include <math.h>

/* Differences below this share of the largest value seen count as rounding error. */
#define TOLERANCE 1e-9

typedef struct checker {
    smx_sampler sampler;
    const smx_objective *objective;
    void *cursor;
    double scale;
} checker;

/* f at a prefix S of the order, and at S + u. */
typedef struct link {
    size_t size;
    double value, with_u;
} link;

static smx_set_text prefix_text(const checker *c, size_t size) {
    return smx_describe_set(c->sampler.order, size);
}

static bool exceeds(const checker *c, double a, double b) {
    return !(a <= b + TOLERANCE * c->scale);
}

static double value_of(checker *c, size_t size) {
    double value = 0;
    const smx_objective *f = c->objective;
    if (c->sampler.status != SMX_OK ||
        !smx_sampler_called(&c->sampler, "value",
                            f->ops.value(f->data, c->sampler.order, size, &value)))
        return 0;
    if (!isfinite(value))
        smx_sampler_fail(&c->sampler, SMX_CALLBACK_FAILED, "f(%s) is %g", prefix_text(c, size).text,
                         value);
    c->scale = fmax(c->scale, fabs(value));
    if (exceeds(c, 0, value))
        smx_sampler_fail(&c->sampler, SMX_COUNTEREXAMPLE, "f is negative: f(%s) = %.12g",
                         prefix_text(c, size).text, value);
    return value;
}

static link evaluate(checker *c, size_t size, size_t place_of_u) {
    link result = {size, value_of(c, size), 0};
    smx_sampler_swap(&c->sampler, size, place_of_u);
    result.with_u = value_of(c, size + 1);
    smx_sampler_swap(&c->sampler, size, place_of_u);
    return result;
}

static void check_axioms(checker *c, link a, link b, smx_element u) {
    if (exceeds(c, b.with_u - b.value, a.with_u - a.value))
        smx_sampler_fail(&c->sampler, SMX_COUNTEREXAMPLE,
                         "f is not submodular: element %u gains %.12g on %s, but %.12g on its "
                         "superset %s",
                         u, a.with_u - a.value, prefix_text(c, a.size).text, b.with_u - b.value,
                         prefix_text(c, b.size).text);
    if (c->objective->ops.monotone && exceeds(c, b.value, b.with_u))
        smx_sampler_fail(&c->sampler, SMX_COUNTEREXAMPLE,
                         "f is declared monotone, but falls from %.12g to %.12g when element %u "
                         "joins %s",
                         b.value, b.with_u, u, prefix_text(c, b.size).text);
}

static bool differ(const checker *c, double a, double b) {
    return exceeds(c, a, b) || exceeds(c, b, a);
}

static void compare_cursor(checker *c, link at, smx_element u, const char *reached_by) {
    const smx_cursor_ops *ops = c->objective->ops.cursor;
    smx_sampler *s = &c->sampler;
    double gain = 0, value = at.value;
    if (s->status != SMX_OK || !smx_sampler_called(s, "gains", ops->gains(c->cursor, &u, 1, &gain)))
        return;
    if (ops->value && !smx_sampler_called(s, "cursor.value", ops->value(c->cursor, &value)))
        return;
    if (differ(c, gain, at.with_u - at.value))
        smx_sampler_fail(s, SMX_COUNTEREXAMPLE,
                         "after %s the cursor says that element %u gains %.12g on %s, but f says "
                         "%.12g",
                         reached_by, u, gain, prefix_text(c, at.size).text, at.with_u - at.value);
    if (differ(c, value, at.value))
        smx_sampler_fail(s, SMX_COUNTEREXAMPLE,
                         "after %s the cursor gives %s the value %.12g, but f gives it %.12g",
                         reached_by, prefix_text(c, at.size).text, value, at.value);
}

/* Adds B backwards, so that the removals which leave A are not those of the latest members. */
static void check_cursor(checker *c, link a, link b, smx_element u) {
    const smx_cursor_ops *ops = c->objective->ops.cursor;
    smx_sampler *s = &c->sampler;
    for (size_t i = b.size; i-- > 0 && s->status == SMX_OK;)
        smx_sampler_called(s, "add", ops->add(c->cursor, s->order[i]));
    compare_cursor(c, b, u, "`add`");
    for (size_t i = a.size; i < b.size && s->status == SMX_OK; i++)
        smx_sampler_called(s, "remove", ops->remove(c->cursor, s->order[i]));
    compare_cursor(c, a, u, "`remove`");
    if (s->status == SMX_OK && smx_sampler_called(s, "clear", ops->clear(c->cursor)))
        compare_cursor(c, evaluate(c, 0, b.size), u, "`clear`");
}

static void check_sample(checker *c) {
    smx_sampler *s = &c->sampler;
    size_t large = smx_sampler_size(s, s->n - 1);
    size_t small = large > 0 ? large - 1 - smx_sampler_size(s, large - 1) : 0;
    smx_sampler_draw(s, 0, s->n, large + 1);
    link a = evaluate(c, small, large), b = evaluate(c, large, large);
    check_axioms(c, a, b, s->order[large]);
    if (c->objective->ops.cursor)
        check_cursor(c, a, b, s->order[large]);
}

smx_status smx_check_objective(const smx_objective *objective, size_t samples, uint64_t seed,
                               smx_error *error) {
    if (!objective)
        return SMX_FAIL(error, SMX_BAD_INPUT, "the objective is NULL");
    checker c = {smx_sampler_start(objective->n, seed, error), objective, NULL, 0};
    const smx_cursor_ops *ops = objective->ops.cursor;
    value_of(&c, 0);
    bool opened = ops && c.sampler.status == SMX_OK &&
                  smx_sampler_called(&c.sampler, "create", ops->create(objective->data, &c.cursor));
    for (size_t i = 0; i < samples && objective->n > 0 && c.sampler.status == SMX_OK; i++)
        check_sample(&c);
    if (opened)
        ops->destroy(c.cursor);
    return smx_sampler_finish(&c.sampler);
}
