/* Deterministic-Pipage for uniform, partition and laminar matroids, from the inner groups out.
 *
 * A finished group has at most one fractional element, and its capacity is a whole number, so it
 * has room for all of that element. Hit-Constraint on two such leftovers therefore stops only at
 * 0 or 1. Taking each group's largest child first leaves at most log2(n) + 1 of them waiting. */
#include "rounding/pipage.h"

/* The support is sorted so that each group is the run [begin, begin + size). */
typedef struct span {
    size_t begin, size;
    size_t filled; /* how much of the run is spoken for, while sorting */
    uint32_t largest_child;
} span;

typedef struct leftover {
    smx_element element;
    size_t place;
} leftover;

typedef struct walk {
    smx_shares *shares;
    const smx_limits *limits;
    span *spans; /* of each group, and last of the whole support */
    smx_element *order;
    leftover waiting[64];
    size_t count;
} walk;

static span *span_of(const walk *w, uint32_t group) {
    return &w->spans[group == SMX_NONE ? w->limits->groups : group];
}

static void measure_groups(walk *w) {
    smx_set support = w->shares->support;
    for (size_t i = 0; i < support.count; i++)
        span_of(w, w->limits->smallest[support.elements[i]])->size++;
    for (uint32_t g = (uint32_t)w->limits->groups; g-- > 0;) {
        span *parent = span_of(w, w->limits->parent[g]);
        parent->size += w->spans[g].size;
        if (w->spans[g].size > parent->filled) {
            parent->filled = w->spans[g].size;
            parent->largest_child = g;
        }
    }
}

static void sort_support(walk *w) {
    measure_groups(w);
    for (uint32_t g = 0; g < w->limits->groups; g++) {
        span *parent = span_of(w, w->limits->parent[g]);
        w->spans[g].begin = parent->begin;
        if (g != parent->largest_child) {
            w->spans[g].begin += parent->filled;
            parent->filled += w->spans[g].size;
        }
    }
    smx_set support = w->shares->support;
    for (size_t i = 0; i < support.count; i++) {
        span *group = span_of(w, w->limits->smallest[support.elements[i]]);
        w->order[group->begin + group->filled++] = support.elements[i];
    }
}

/* Replaces the last two leftovers by the one that stays fractional, if either does. */
static void trade_last_two(walk *w) {
    smx_shares *shares = w->shares;
    smx_element v = w->waiting[--w->count].element, u = w->waiting[w->count - 1].element;
    int64_t total = shares->held[u] + shares->held[v];
    int64_t most = smx_shares_pooled(shares, u, v);
    bool prefer_v = smx_shares_prefer_first(shares, v, most, u, most);
    smx_shares_set(shares, u, prefer_v ? total - most : most);
    smx_shares_set(shares, v, prefer_v ? most : total - most);
    SMX_ASSERT(smx_shares_settled(shares, u) || smx_shares_settled(shares, v));
    if (!smx_shares_settled(shares, v))
        w->waiting[w->count - 1].element = v;
    else if (smx_shares_settled(shares, u))
        w->count--;
}

static void visit(walk *w, size_t place) {
    smx_shares *shares = w->shares;
    smx_element element = w->order[place];
    smx_shares_relax(shares, element);
    if (smx_shares_settled(shares, element))
        smx_shares_set(shares, element, shares->held[element]);
    else
        w->waiting[w->count++] = (leftover){element, place};
    SMX_ASSERT(w->count < sizeof w->waiting / sizeof *w->waiting);
    for (uint32_t g = w->limits->smallest[element]; g != SMX_NONE; g = w->limits->parent[g]) {
        if (w->count >= 2 && w->waiting[w->count - 2].place >= w->spans[g].begin)
            trade_last_two(w);
        if (place + 1 < w->spans[g].begin + w->spans[g].size)
            return;
    }
    if (w->count == 0)
        return;
    smx_element last = w->waiting[--w->count].element;
    smx_shares_set(shares, last, smx_shares_wanted(shares, last) ? shares->whole : 0);
}

void smx_pipage_limits(smx_shares *shares, const smx_limits *limits) {
    walk w = {.shares = shares, .limits = limits};
    w.spans = smx_run_alloc(shares->run, limits->groups + 1, sizeof *w.spans);
    w.order = smx_run_alloc(shares->run, shares->support.count, sizeof *w.order);
    if (!w.spans || !w.order)
        return;
    sort_support(&w);
    for (size_t place = 0; place < shares->support.count && smx_run_ok(shares->run); place++)
        visit(&w, place);
}
