#pragma once

// Hints that keep GCC from warning about paths that cannot be taken.

#include <twisted/core/detail/standard.hpp>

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
