#pragma once

#include <QtGlobal>

// A folder compiles as one unit, which uses up the compiler's allowance for inlining. These say
// where it pays. Without optimisation they would only slow the compiler.
#if defined(__OPTIMIZE__) && defined(__GNUC__)
#define BINNACLE_INLINE Q_ALWAYS_INLINE
// For a function that runs for most packets or epochs: all that it calls is inlined.
#define BINNACLE_HOT [[gnu::flatten]]
#else
#define BINNACLE_INLINE inline
#define BINNACLE_HOT
#endif
