#pragma once

// Hints to the optimiser, some of which keep GCC from warning about paths that cannot be taken.

#include <twisted/core/detail/standard.hpp>

// For a loop over at most 16 symbols, whose index then becomes a constant.
#if defined(__OPTIMIZE_SIZE__) || !defined(__OPTIMIZE__)
#define TWISTED_DETAIL_UNROLL
#else
#define TWISTED_DETAIL_UNROLL _Pragma("GCC unroll 16")
#endif

namespace twisted::detail {

// States an invariant of the library's own. A user's mistake goes through require() instead.
constexpr void assume(bool holds) noexcept {
  if (!holds) __builtin_unreachable();
}

// Keeps the enclosing loop a plain loop. These loops run a few times, so vectors gain nothing, and
// GCC reports its own vector code as overflowing any array shorter than a vector.
[[gnu::always_inline]] constexpr void stay_scalar() noexcept {
#if !defined(__clang__)
  if (!__builtin_is_constant_evaluated()) __asm__ volatile("");
#endif
}

}  // namespace twisted::detail
