#include "bench/sweep/downloads.h"

#include "datasets/instance/instance.h"
#include "records/records.h"

static GMutex lock;
static GHashTable *failures; /* from a request's text to its error */

bool download_for(role which, const json_t *request, GError **error) {
    if (!request || request_addition(which, request))
        return true;
    g_autoptr(GMutexLocker) held = g_mutex_locker_new(&lock);
    (void)held;
    if (!failures)
        failures = g_hash_table_new(g_str_hash, g_str_equal);
    const char *dataset = record_text(request, "dataset");
    g_autofree char *name = dataset ? g_strdup(dataset) : record_format(request);
    GError *failure = g_hash_table_lookup(failures, name);
    if (!failure) {
        if (request_fetch(request, &failure))
            return true;
        g_hash_table_insert(failures, g_steal_pointer(&name), failure);
    }
    g_propagate_error(error, g_error_copy(failure));
    return false;
}
