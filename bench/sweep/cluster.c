#include "bench/sweep/cluster.h"

#include "bench/base/failure.h"
#include "bench/base/installed.h"
#include "bench/base/interrupt.h"
#include "bench/mpi/transport.h"
#include "records/records.h"

#include <dlfcn.h>

struct cluster {
    const transport *mpi; /* NULL for a single rank */
    int rank, size;
    int signed_off;
    const plan *cells; /* the same on all ranks, so that a key stands for its cell */
    GMutex lock;       /* over a question and its answer */
};

/* How many ranks the launcher says that it started: MPICH's, Open MPI's, or srun with PMIx. */
static int launched_ranks(void) {
    const char *text = g_getenv("PMI_SIZE");
    text = text ? text : g_getenv("OMPI_COMM_WORLD_SIZE");
    if (!text && g_getenv("PMIX_RANK"))
        text = g_getenv("SLURM_STEP_NUM_TASKS");
    return text ? (int)g_ascii_strtoll(text, NULL, 10) : 1;
}

static bool start_mpi(cluster *self, int launched, GError **error) {
    g_autofree char *path = installed_mpi_module();
    if (!path)
        return refuse(error, "started as %d MPI ranks, but built without MPI; use --shard instead",
                      launched);
    /* Open MPI's own modules look for its symbols in the global scope. */
    void *module = dlopen(path, RTLD_NOW | RTLD_GLOBAL);
    self->mpi = module ? dlsym(module, "submax_transport") : NULL;
    if (!self->mpi)
        return refuse(error, "cannot load MPI: %s", dlerror());
    if (!self->mpi->start(&self->rank, &self->size))
        return refuse(error, "this MPI library does not support MPI_THREAD_SERIALIZED");
    return self->size == launched ||
           refuse(error,
                  "the launcher started %d ranks, but MPI sees %d; use the mpiexec of the MPI that "
                  "submax was built with",
                  launched, self->size);
}

cluster *cluster_join(GError **error) {
    g_autoptr(cluster) self = g_new0(cluster, 1);
    g_mutex_init(&self->lock);
    self->size = 1;
    int launched = launched_ranks();
    return launched <= 1 || start_mpi(self, launched, error) ? g_steal_pointer(&self) : NULL;
}

void cluster_leave(cluster *self) {
    if (!self)
        return;
    if (self->mpi)
        self->mpi->finish();
    g_mutex_clear(&self->lock);
    g_free(self);
}

unsigned cluster_rank(const cluster *self) {
    return (unsigned)self->rank;
}

unsigned cluster_size(const cluster *self) {
    return (unsigned)self->size;
}

bool cluster_agree(const cluster *self, bool ready, GError **error) {
    if (!self->mpi)
        return ready;
    int first_unready = self->mpi->least(ready ? self->size : self->rank);
    if (first_unready != self->rank)
        g_clear_error(error);
    return first_unready == self->size;
}

void cluster_peers(const cluster *self, const char *text, unsigned *index, unsigned *count) {
    int position = 0, members = 1;
    if (self->mpi)
        self->mpi->peers((int)(g_str_hash(text) & G_MAXINT), &position, &members);
    *index = (unsigned)position;
    *count = (unsigned)members;
}

bool cluster_shares_plan(const cluster *self, const plan *cells, GError **error) {
    g_autoptr(GChecksum) keys = g_checksum_new(G_CHECKSUM_SHA256);
    for (guint i = 0; self->mpi && i < cells->cells->len; i++)
        g_checksum_update(keys, (guchar *)((planned_cell *)cells->cells->pdata[i])->key, -1);
    unsigned index, alike;
    cluster_peers(self, g_checksum_get_string(keys), &index, &alike);
    return alike == cluster_size(self) ||
           refuse(error, "the ranks see different cells: the suite, its files or the flags differ");
}

/* Takes the message. */
static void send_json(const cluster *self, int rank, json_t *message) {
    g_autofree char *text = record_format(message);
    json_decref(message);
    self->mpi->send(rank, text);
}

static json_t *receive_json(const cluster *self, int *rank) {
    char *text = self->mpi->receive(rank);
    json_t *message = text ? json_loads(text, 0, NULL) : NULL;
    free(text);
    return message;
}

/* Takes the question. NULL if the user interrupts. */
static json_t *ask(cluster *self, json_t *question) {
    g_mutex_lock(&self->lock);
    send_json(self, 0, question);
    json_t *answer = NULL;
    for (int sender; !interrupted() && !(answer = receive_json(self, &sender));)
        g_usleep(CLUSTER_POLL_MICROSECONDS / 4);
    g_mutex_unlock(&self->lock);
    return answer;
}

static GPtrArray *take_batch(void *data) {
    cluster *self = data;
    json_auto_t *keys = ask(self, json_pack("{sb}", "take", true));
    GPtrArray *batch = g_ptr_array_new();
    for (size_t i = 0; i < json_array_size(keys); i++)
        g_ptr_array_add(batch, g_hash_table_lookup(self->cells->by_key,
                                                   json_string_value(json_array_get(keys, i))));
    return batch;
}

static bool hand_in(void *data, int side, const json_t *record) {
    json_auto_t *answer = ask(data, json_pack("{sisO}", "side", side, "record", record));
    return json_is_true(json_object_get(answer, "kept"));
}

coordinator_link cluster_link(cluster *self, const plan *cells) {
    self->cells = cells;
    return (coordinator_link){self, take_batch, hand_in, NULL};
}

/* Waits here, asleep, for the sweep's end: MPI_Finalize would wait by spinning. */
void cluster_sign_off(cluster *self) {
    json_decref(ask(self, json_pack("{sb}", "done", true)));
}

static void answer_question(cluster *self, const coordinator_link *coordinator, int rank,
                            const json_t *question) {
    const json_t *record = json_object_get(question, "record");
    if (record) {
        bool kept =
            coordinator->hand_in(coordinator->data, (int)record_number(question, "side"), record);
        send_json(self, rank, json_pack("{sb}", "kept", kept));
    } else if (json_object_get(question, "take")) {
        g_autoptr(GPtrArray) batch = coordinator->take_batch(coordinator->data);
        json_t *keys = json_array();
        for (guint i = 0; i < batch->len; i++)
            json_array_append_new(keys, json_string(((planned_cell *)batch->pdata[i])->key));
        send_json(self, rank, keys);
    } else {
        self->signed_off++;
    }
}

bool cluster_serve(cluster *self, const coordinator_link *coordinator) {
    int rank = 0;
    for (json_t *question; self->mpi && (question = receive_json(self, &rank));) {
        answer_question(self, coordinator, rank, question);
        json_decref(question);
    }
    return self->signed_off < self->size - 1;
}

void cluster_dismiss(const cluster *self) {
    for (int rank = 1; rank < self->size; rank++)
        send_json(self, rank, json_object());
}
