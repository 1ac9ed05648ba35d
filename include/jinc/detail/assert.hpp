#pragma once

// Checks a precondition in builds without NDEBUG. It traps, because the core has no I/O.
#ifdef NDEBUG
#define JINC_ASSERT(condition) static_cast<void>(false && (condition))
#else
#define JINC_ASSERT(condition) ((condition) ? static_cast<void>(0) : __builtin_trap())
#endif
