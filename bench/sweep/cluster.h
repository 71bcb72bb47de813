/* The ranks of a sweep. Rank 0 holds the coordinator and serves it to the others; all run cells.
 * Without mpiexec there is one rank, and MPI is never loaded. */
#pragma once

#include "bench/sweep/coordinator_link.h"

#include <glib.h>

typedef struct cluster cluster;

cluster *cluster_join(GError **error);
void cluster_leave(cluster *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cluster, cluster_leave)

unsigned cluster_rank(const cluster *self);
unsigned cluster_size(const cluster *self);

/* All ranks call these together. The first says whether all are ready; if several have an error,
 * only the lowest keeps it, so that the user gets one message. The second finds this rank's
 * position among those that give the same text. The third, whether all have these cells. */
bool cluster_agree(const cluster *self, bool ready, GError **error);
void cluster_peers(const cluster *self, const char *text, unsigned *index, unsigned *count);
bool cluster_shares_plan(const cluster *self, const plan *cells, GError **error);

/* For the other ranks: the way to the coordinator, and the word that they need it no longer. */
coordinator_link cluster_link(cluster *self, const plan *cells);
void cluster_sign_off(cluster *self);

/* For rank 0: answers what has come in, and returns whether any rank has yet to sign off. */
bool cluster_serve(cluster *self, const coordinator_link *coordinator);
/* For rank 0, at the end: lets the others return from signing off. */
void cluster_dismiss(const cluster *self);

/* How long to sleep between looks for a message. */
enum { CLUSTER_POLL_MICROSECONDS = 4000 };
