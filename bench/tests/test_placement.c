#include "bench/machine/placement.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/* Both have 64 threads on 32 cores and 4 NUMA nodes. The first numbers a core's threads 2c and
 * 2c + 1; the second c and c + 32, as Linux does on most x86 machines. */
#define ADJACENT "pack:2 numa:2 core:8 pu:2"
#define DISTANT "pack:2 numa:2 core:8 pu:2(indexes=2*32:1*2)"

static hwloc_topology_t synthetic(const char *description) {
    g_setenv("HWLOC_SYNTHETIC", description, TRUE);
    hwloc_topology_t topology = topology_load_usable(NULL);
    assert_int_equal(topology_cores(topology), 32);
    return topology;
}

static void placements_are_as_expected(void **state) {
    (void)state;
    static const struct {
        const char *machine;
        binding how;
        unsigned index, count, threads;
        const char *cpus;
        int numa_node;
    } cases[] = {
        {ADJACENT, BINDING_COMPACT, 0, 1, 4, "0,2,4,6", 0},
        {DISTANT, BINDING_COMPACT, 0, 1, 4, "0,1,2,3", 0},
        {DISTANT, BINDING_COMPACT, 0, 1, 9, "0,1,2,3,4,5,6,7,8", -1},
        {DISTANT, BINDING_SPREAD, 0, 1, 6, "0,16,8,24,1,17", -1},
        {DISTANT, BINDING_SPREAD, 1, 2, 3, "16,24,17", -1},
        {DISTANT, BINDING_COMPACT, 7, 8, 6, "28,29,30,31,60,61", 3},
        {ADJACENT, BINDING_COMPACT, 31, 32, 5, "62,63", 3},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(hwloc_topology_t) topology = synthetic(cases[i].machine);
        g_autoptr(placement) place = placement_create(topology, cases[i].how, cases[i].index,
                                                      cases[i].count, cases[i].threads);
        g_autofree char *cpus = placement_cpu_list(place, "", "");
        assert_string_equal(cpus, cases[i].cpus);
        assert_int_equal(place->numa_node, cases[i].numa_node);
    }
}

static void check_seats(hwloc_topology_t topology, binding how, unsigned jobs) {
    guint64 taken = 0;
    for (unsigned job = 0; job < jobs; job++) {
        g_autoptr(placement) place = placement_create(topology, how, job, jobs, 64);
        unsigned cores = place->order->len / 2;
        assert_in_range(cores, 32 / jobs, 32 / jobs + 1);
        for (unsigned i = 0; i < cores; i++) {
            unsigned cpu = g_array_index(place->order, unsigned, i);
            assert_int_equal(g_array_index(place->order, unsigned, cores + i), cpu + 32);
            assert_false(taken >> cpu & 1);
            taken |= (guint64)1 << cpu;
        }
    }
    assert_int_equal(taken, 0xffffffff);
}

static void jobs_share_no_core_and_take_hyperthreads_last(void **state) {
    (void)state;
    g_auto(hwloc_topology_t) topology = synthetic(DISTANT);
    for (unsigned jobs = 1; jobs <= 32; jobs++) {
        check_seats(topology, BINDING_COMPACT, jobs);
        check_seats(topology, BINDING_SPREAD, jobs);
    }
}

static void an_unbound_seat_is_all_that_is_allowed(void **state) {
    (void)state;
    g_auto(hwloc_topology_t) topology = synthetic(DISTANT);
    g_auto(hwloc_bitmap_t) allowed = hwloc_bitmap_alloc();
    hwloc_bitmap_list_sscanf(allowed, "3,20,52,63");
    assert_int_equal(hwloc_topology_restrict(topology, allowed, 0), 0);
    g_autoptr(placement) place = placement_create(topology, BINDING_NONE, 50, 100, 1);
    g_autofree char *cpus = placement_cpu_list(place, "{", "}");
    assert_string_equal(cpus, "{3},{20},{63},{52}");
    assert_int_equal(place->numa_node, -1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(placements_are_as_expected),
        cmocka_unit_test(jobs_share_no_core_and_take_hyperthreads_last),
        cmocka_unit_test(an_unbound_seat_is_all_that_is_allowed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
