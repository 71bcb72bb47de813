/* The kernels that `submax micro` times, each through the library's public interface. */
#pragma once

#include "bench/timing/shim.h"
#include "datasets/instance/instance.h"

typedef struct fixture fixture;

typedef struct kernel {
    const char *name;
    smx_status (*run)(fixture *on, smx_error *error); /* the timed part */
    const char *instance, *objective, *matroid;       /* as on the command line */
    int threads;                                      /* 0: all */
    /* To solve: a routine, or else a built-in algorithm, with at most one option. */
    void (*routine)(smx_run *run);
    const char *algorithm, *option, *choice;
} kernel;

/* What is made for a kernel outside the timer. */
struct fixture {
    const kernel *kernel;
    instance *data;
    smx_matroid *matroid;
    smx_algorithm routine;
    smx_settings *settings;
    smx_vector *vector;
    double *features; /* FEATURE_ROWS by FEATURE_COLUMNS */
};

enum { FEATURE_ROWS = 1000, FEATURE_COLUMNS = 32 };

/* Ends with a NULL name. */
extern const kernel kernels[];

/* A benchmark of the kernel that keeps its state in `on`. */
shim_benchmark kernel_benchmark(const kernel *row, fixture *on);
