/* Hit-Constraint as a minimum cut, for the graphic and transversal matroids.
 *
 * Each element spreads its shares over its slots, and a slot takes a whole. The slack of the
 * tightest set around u is what more u can place, less the matroid's spare slots. For a graph the
 * slots are an edge's two ends, and this is the pebble game with divisible pebbles. */
#include "matroids/builtin.h"
#include "rounding/polytope.h"

typedef struct arc {
    smx_element element;
    uint32_t slot;
    int64_t flow;
} arc;

typedef struct slot {
    int64_t load;
    uint64_t search; /* the last one that reached it */
    arc *entry;      /* the arc that it was reached by */
} slot;

typedef struct holder {
    arc *arcs, *end;
    uint64_t search;
    arc *release; /* the arc that it was reached by, backwards; NULL for the source */
} holder;

typedef struct network {
    smx_polytope polytope;
    int64_t whole, spare;
    slot *slots;
    holder *holders; /* of each element */
    size_t *starts;  /* the arcs into slot s are inward[starts[s] .. starts[s + 1]) */
    arc **inward;
    smx_element *queue, *other_queue;
    size_t queued;
    uint64_t search;
} network;

static int64_t smaller(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static void queue_element(network *net, smx_element element, arc *release) {
    net->holders[element].search = net->search;
    net->holders[element].release = release;
    net->queue[net->queued++] = element;
}

static void queue_tenants(network *net, uint32_t full) {
    for (size_t i = net->starts[full]; i < net->starts[full + 1]; i++) {
        arc *back = net->inward[i];
        if (back->flow > 0 && net->holders[back->element].search != net->search)
            queue_element(net, back->element, back);
    }
}

/* Breadth first, so that the number of paths does not depend on the size of a share. */
static slot *find_room(network *net, smx_element source) {
    net->search++;
    net->queued = 0;
    queue_element(net, source, NULL);
    for (size_t i = 0; i < net->queued; i++) {
        const holder *from = &net->holders[net->queue[i]];
        for (arc *next = from->arcs; next < from->end; next++) {
            slot *to = &net->slots[next->slot];
            if (to->search == net->search)
                continue;
            *to = (slot){to->load, net->search, next};
            if (to->load < net->whole)
                return to;
            queue_tenants(net, next->slot);
        }
    }
    return NULL;
}

static arc *released_for(const network *net, const slot *to) {
    return net->holders[to->entry->element].release;
}

static int64_t augment(network *net, slot *room, int64_t most) {
    int64_t amount = smaller(most, net->whole - room->load);
    for (arc *a = released_for(net, room); a; a = released_for(net, &net->slots[a->slot]))
        amount = smaller(amount, a->flow);
    SMX_ASSERT(amount > 0);
    room->load += amount;
    room->entry->flow += amount;
    for (arc *a = released_for(net, room); a; a = released_for(net, &net->slots[a->slot])) {
        a->flow -= amount;
        net->slots[a->slot].entry->flow += amount;
    }
    return amount;
}

static int64_t place(network *net, smx_element element, int64_t wanted) {
    int64_t placed = 0;
    slot *room = NULL;
    while (placed < wanted && (room = find_room(net, element)))
        placed += augment(net, room, wanted - placed);
    return placed;
}

static void withdraw(smx_polytope *polytope, smx_element element, int64_t amount) {
    network *net = (network *)polytope;
    for (arc *a = net->holders[element].arcs; a < net->holders[element].end; a++) {
        int64_t part = smaller(amount, a->flow);
        a->flow -= part;
        net->slots[a->slot].load -= part;
        amount -= part;
    }
    SMX_ASSERT(amount == 0);
}

/* The tight set is the queue of the search that failed. Giving v its shares back needs a queue
 * too, so two of them take turns. */
static int64_t flow_hit(smx_polytope *polytope, smx_set minor, smx_element u, smx_element v,
                        int64_t most) {
    (void)minor;
    network *net = (network *)polytope;
    if (v != SMX_NONE)
        withdraw(polytope, v, most);
    int64_t moved = place(net, u, most + net->spare) - net->spare;
    SMX_ASSERT(0 <= moved && moved <= most);
    withdraw(polytope, u, net->spare);
    smx_element *reached = net->queue;
    net->queue = net->other_queue;
    net->other_queue = reached;
    polytope->tight = (smx_set){reached, net->queued};
    if (v != SMX_NONE)
        place(net, v, most - moved);
    return moved;
}

static bool build_arcs(network *net, const smx_shares *shares, const smx_lists *lists) {
    size_t count = 0;
    for (size_t i = 0; i < shares->support.count; i++)
        count += smx_list_of(lists, shares->support.elements[i]).count;
    arc *arcs = smx_run_alloc(shares->run, count, sizeof *arcs), *next = arcs;
    net->inward = smx_run_alloc(shares->run, count, sizeof *net->inward);
    if (!arcs || !net->inward)
        return false;
    for (size_t i = 0; i < shares->support.count; i++) {
        smx_element element = shares->support.elements[i];
        smx_set list = smx_list_of(lists, element);
        net->holders[element] = (holder){.arcs = next, .end = next + list.count};
        for (size_t j = 0; j < list.count; j++) {
            *next++ = (arc){element, list.elements[j], 0};
            net->starts[list.elements[j]]++;
        }
    }
    for (size_t s = 0; s < lists->bound; s++)
        net->starts[s + 1] += net->starts[s];
    for (size_t i = count; i-- > 0;)
        net->inward[--net->starts[arcs[i].slot]] = &arcs[i];
    return true;
}

smx_polytope *smx_flow_open(const smx_shares *shares) {
    smx_run *run = shares->run;
    const smx_matroid *matroid = smx_run_matroid(run);
    network *net = smx_run_alloc(run, 1, sizeof *net);
    if (!net)
        return NULL;
    net->polytope = (smx_polytope){.hit = flow_hit, .lower = withdraw};
    net->whole = shares->whole;
    net->spare = shares->whole * matroid->spare_slots;
    net->slots = smx_run_alloc(run, matroid->slots->bound, sizeof *net->slots);
    net->starts = smx_run_alloc(run, matroid->slots->bound + 1, sizeof *net->starts);
    net->holders = smx_run_alloc(run, matroid->n, sizeof *net->holders);
    net->queue = smx_run_alloc(run, shares->support.count, sizeof *net->queue);
    net->other_queue = smx_run_alloc(run, shares->support.count, sizeof *net->other_queue);
    if (!smx_run_ok(run) || !build_arcs(net, shares, matroid->slots))
        return NULL;
    for (size_t i = 0; i < shares->support.count && (i % 1024 || smx_run_progress(run, 0)); i++)
        place(net, shares->support.elements[i], shares->held[shares->support.elements[i]]);
    return smx_run_ok(run) ? &net->polytope : NULL;
}
