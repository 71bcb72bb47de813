/* Writing an algorithm. The built-in ones use these same calls, so all are counted alike.
 *
 * Failure is sticky: after the first, queries answer 0 or false without reaching an oracle, and
 * smx_solve returns that failure. So an algorithm checks only for NULL, and smx_run_ok in any loop
 * that such answers would not end. Whatever is allocated or opened is released with the run.
 * Call these from the run's own thread; smx_cursor_gains spreads over the others by itself. */
#ifndef SUBMAX_ALGORITHM_H
#define SUBMAX_ALGORITHM_H

#include <submax/solve.h>

SMX_API const smx_objective *smx_run_objective(const smx_run *run);
SMX_API const smx_matroid *smx_run_matroid(const smx_run *run);
SMX_API size_t smx_run_size(const smx_run *run);
SMX_API size_t smx_run_rank(smx_run *run);
SMX_API int smx_run_threads(const smx_run *run);

/* As smx_settings_number. */
SMX_API double smx_run_option(const smx_run *run, const char *option);

SMX_API bool smx_run_ok(const smx_run *run);
SMX_API void smx_run_fail(smx_run *run, smx_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Zeroed memory, or NULL on a failed run. smx_run_free releases it early. */
SMX_API void *smx_run_alloc(smx_run *run, size_t count, size_t size);
SMX_API void smx_run_free(smx_run *run, void *memory);

/* From the run's seed: uniform on [0, 1), and on 0 to bound - 1 for a positive bound. */
SMX_API double smx_run_random(smx_run *run);
SMX_API uint64_t smx_run_random_below(smx_run *run, uint64_t bound);

/* Books time and queries to this phase from now on, and returns the phase before. A run starts in
 * "select". Names and texts, here and below, must outlive the result: use string literals. */
SMX_API const char *smx_run_phase(smx_run *run, const char *name);

/* Reports the finished share of the phase; returns smx_run_ok. */
SMX_API bool smx_run_progress(smx_run *run, double fraction);

/* Sets a fact of the result; NaN or NULL withdraws it. */
SMX_API void smx_run_report(smx_run *run, const char *name, double number);
SMX_API void smx_run_report_text(smx_run *run, const char *name, const char *text);

/* Hands in the solution, in place of any earlier one. */
SMX_API void smx_run_submit(smx_run *run, smx_set solution);

/* One counted query each, from scratch. */
SMX_API double smx_run_value(smx_run *run, smx_set set);
SMX_API bool smx_run_independent(smx_run *run, smx_set set);

/* A set S, empty at first, under the objective. */
typedef struct smx_cursor smx_cursor;
SMX_API smx_cursor *smx_cursor_open(smx_run *run);
SMX_API void smx_cursor_close(smx_cursor *cursor);
SMX_API void smx_cursor_add(smx_cursor *cursor, smx_element outsider);
SMX_API void smx_cursor_remove(smx_cursor *cursor, smx_element member);
SMX_API void smx_cursor_clear(smx_cursor *cursor);
SMX_API bool smx_cursor_contains(const smx_cursor *cursor, smx_element element);
/* Valid until S changes. In the order of adding, but a removal moves the last into the gap. */
SMX_API smx_set smx_cursor_set(const smx_cursor *cursor);
SMX_API double smx_cursor_value(smx_cursor *cursor);
/* f(S + outsider) - f(S). */
SMX_API double smx_cursor_gain(smx_cursor *cursor, smx_element outsider);
SMX_API void smx_cursor_gains(smx_cursor *cursor, const smx_element *outsiders, size_t count,
                              double *gains);
/* f(S) - f(S - member). Leaves S and its order as they were. */
SMX_API double smx_cursor_loss(smx_cursor *cursor, smx_element member);

/* An independent set S, empty at first, under the matroid. */
typedef struct smx_matroid_cursor smx_matroid_cursor;
SMX_API smx_matroid_cursor *smx_matroid_cursor_open(smx_run *run);
SMX_API void smx_matroid_cursor_close(smx_matroid_cursor *cursor);
/* S + outsider must be independent. */
SMX_API void smx_matroid_cursor_add(smx_matroid_cursor *cursor, smx_element outsider);
SMX_API void smx_matroid_cursor_remove(smx_matroid_cursor *cursor, smx_element member);
SMX_API void smx_matroid_cursor_clear(smx_matroid_cursor *cursor);
SMX_API bool smx_matroid_cursor_contains(const smx_matroid_cursor *cursor, smx_element element);
SMX_API smx_set smx_matroid_cursor_set(const smx_matroid_cursor *cursor);
SMX_API bool smx_matroid_cursor_can_add(smx_matroid_cursor *cursor, smx_element outsider);
SMX_API bool smx_matroid_cursor_can_swap(smx_matroid_cursor *cursor, smx_element member,
                                         smx_element outsider);

#endif
