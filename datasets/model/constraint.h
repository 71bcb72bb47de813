/* A matroid before it is built. */
#pragma once

#include <submax/submax.h>

#include "datasets/base/ragged.h"

/* What `rows` and `capacities` mean is up to the kind. */
typedef struct constraint {
    const struct constraint_kind *kind; /* NULL: there is none */
    ragged rows;
    LIST(size_t) capacities;
} constraint;

/* How a row of a `ragged` is written: as one number, as [a, b], or as a list of any length. */
typedef enum row_form { ROW_NUMBER, ROW_PAIR, ROW_SET } row_form;

typedef struct constraint_kind {
    const char *name;
    smx_status (*build)(const constraint *self, size_t n, smx_matroid **matroid, smx_error *error);
    const char *rows_key; /* in our JSON; NULL if it has no rows */
    row_form form;
    bool rows_are_groups; /* of elements; otherwise each element has a row */
    bool has_capacities;  /* one for each group, or for each number that the rows use */
} constraint_kind;

/* Ends with a NULL name. */
extern const constraint_kind constraint_kinds[];
const constraint_kind *constraint_kind_named(const char *name);

void constraint_clear(constraint *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(constraint, constraint_clear)

/* Makes an empty constraint the uniform one. */
bool constraint_bound_size(constraint *self, size_t rank, GError **error);
bool constraint_is_size_bound(const constraint *self, size_t n, size_t rank);
bool constraint_add_capacities(constraint *self, size_t count, size_t capacity, GError **error);

/* New; NULL if there is no constraint. */
char *constraint_name(const constraint *self);
