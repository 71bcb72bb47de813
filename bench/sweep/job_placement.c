#include "bench/sweep/job_placement.h"

#include "bench/base/console.h"

char *cpu_pool_name(hwloc_topology_t topology) {
    char *cpus = NULL;
    hwloc_bitmap_list_asprintf(&cpus, hwloc_topology_get_topology_cpuset(topology));
    char *pool = g_strjoin(" ", g_get_host_name(), cpus, NULL);
    free(cpus);
    return pool;
}

static void note_crowding(const placement *place, unsigned threads) {
    if (threads <= place->order->len)
        return;
    g_autofree char *note =
        g_strdup_printf("cells with more than %u thread%s share CPUs, and their times will show it",
                        place->order->len, place->order->len == 1 ? "" : "s");
    console_note(note);
}

GPtrArray *place_jobs(hwloc_topology_t topology, const sweep_options *options, unsigned threads,
                      unsigned peer, unsigned peers) {
    unsigned cores = topology_cores(topology), count = options->jobs * peers;
    binding how = options->binding;
    if (how != BINDING_NONE && count > cores) {
        if (peer == 0)
            console_line("note: %u jobs cannot each have one of the %u cores here, so they run "
                         "unbound, and their times will show it",
                         count, cores);
        how = BINDING_NONE;
    }
    GPtrArray *placements = g_ptr_array_new_with_free_func((GDestroyNotify)placement_free);
    for (unsigned job = 0; job < options->jobs; job++)
        g_ptr_array_add(placements, placement_create(topology, how, peer * options->jobs + job,
                                                     count, threads));
    if (peer == 0)
        note_crowding(placements->pdata[0], threads);
    return placements;
}
