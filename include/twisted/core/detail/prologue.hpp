// Opens what epilogue.hpp closes, around each public header; so it has no include guard. Only the
// outermost pair does anything.

#if __cplusplus <= 201703L
// Unlike #error, a missing file ends the compilation, so this is the only error.
#include <twisted needs C++20 or later: compile with -std=c++20>
#endif

#pragma push_macro("TWISTED_DETAIL_INSIDE")
#if !defined(TWISTED_DETAIL_INSIDE)
#define TWISTED_DETAIL_INSIDE

// When GCC instantiates a lambda or a constructor, it compares the names in it with the globals
// that the user has declared by then, and a global `n` or `p` would draw -Wshadow from our code.
// Clang does not, and so keeps checking for real shadowing.
#pragma GCC diagnostic push
#if !defined(__clang__)
#pragma GCC diagnostic ignored "-Wshadow"
#endif

#include <twisted/core/detail/set_macros_aside.hpp>

#endif
