/* The elements added to a cursor since it was clear, so that clearing it can retrace their steps.
 * Once that would cost more than wiping the cursor's whole array, the undo_log gives up. */
#pragma once

#include "base/memory.h"

#include <submax/base.h>

typedef struct smx_undo_log {
    smx_element *elements;
    size_t count, work, limit;
} smx_undo_log;

static inline bool smx_undo_log_init(smx_undo_log *undo_log, size_t array_size) {
    size_t limit = array_size / 8;
    *undo_log = (smx_undo_log){smx_zeroed(limit, sizeof(smx_element)), 0, 0, limit};
    return undo_log->elements;
}

static inline bool smx_undo_log_is_whole(const smx_undo_log *undo_log) {
    return undo_log->work <= undo_log->limit;
}

static inline void smx_undo_log_note(smx_undo_log *undo_log, smx_element element, size_t touched) {
    undo_log->work += touched + 1;
    SMX_ASSERT(undo_log->count < undo_log->work);
    if (smx_undo_log_is_whole(undo_log))
        undo_log->elements[undo_log->count++] = element;
}

static inline void smx_undo_log_reset(smx_undo_log *undo_log) {
    undo_log->count = undo_log->work = 0;
}
