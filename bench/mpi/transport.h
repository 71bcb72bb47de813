/* Texts between the ranks of an MPI job. This is a module of its own, loaded only under mpiexec,
 * so that the program neither needs MPI to start nor carries its signal and memory hooks into the
 * timed workers. Calls must not overlap. An MPI error ends the whole job. */
#pragma once

#include <stdbool.h>

typedef struct transport {
    /* False if this MPI cannot be called from several threads in turn. */
    bool (*start)(int *rank, int *size);
    void (*finish)(void);

    /* All ranks call these together. The least of their numbers; and this rank's position among
     * those that give the same non-negative group, and how many do. */
    int (*least)(int number);
    void (*peers)(int group, int *index, int *count);

    void (*send)(int rank, const char *text);
    /* A text for `free`, and its sender; or NULL at once if none has come. */
    char *(*receive)(int *rank);
} transport;

extern const transport submax_transport;
