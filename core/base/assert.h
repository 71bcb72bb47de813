/* Invariants, checked in tests and sanitizer builds. A release compiles them but runs none.
 * None may depend on a user's oracle or plug-in being right: their faults are errors. */
#pragma once

#ifdef SMX_ASSERTIONS
#undef NDEBUG
#include <assert.h>
#define SMX_ASSERT(condition) assert(condition)
#else
#define SMX_ASSERT(condition) ((void)(0 && (condition)))
#endif
