#pragma once

// The moves, other than twists, that the built-in orders report. Positions count from 0.

#include <twisted/platform/prologue.hpp>

#include <twisted/core/twist.hpp>

namespace twisted {

/// Reverses `length` neighbours from `position` and keeps their signs. Length 2 is a swap.
struct reversal {
  std::uint8_t position;
  std::uint8_t length;
  friend constexpr bool operator==(reversal, reversal) noexcept = default;
};

/// Moves the last of the first `length` symbols to the front or, if not `to_front`, back again.
struct prefix_rotation {
  std::uint8_t length;
  bool to_front;
  friend constexpr bool operator==(prefix_rotation, prefix_rotation) noexcept = default;
};

/// Swaps the symbols at `position` and the next, keeping signs; at the last position, negates.
struct coxeter_move {
  std::uint8_t position;
  friend constexpr bool operator==(coxeter_move, coxeter_move) noexcept = default;
};

/// Adds `delta`, which is +1 or -1, to the digit at `position`.
struct digit_step {
  std::uint8_t position;
  std::int8_t delta;
  friend constexpr bool operator==(digit_step, digit_step) noexcept = default;
};

/// Complements the last `length` bits.
struct suffix_complement {
  std::uint8_t length;
  friend constexpr bool operator==(suffix_complement, suffix_complement) noexcept = default;
};

namespace detail {

constexpr void require_reach(std::size_t end, std::size_t size) {
  require(end <= size, "twisted::apply: the move overhangs the end");
}

template <>
struct action<reversal> {
  static constexpr bool rearranges = true;

  template <class Negate>
  static constexpr void in_place(reversal move, elements auto x, std::size_t n,
                                 Negate& /*unused*/) {
    require_reach(std::size_t{move.position} + move.length, n);
    detail::reverse(x, n, move.position, move.length);
  }
};

template <>
struct action<prefix_rotation> {
  static constexpr bool rearranges = true;

  template <elements X, class Negate>
  static constexpr void in_place(prefix_rotation move, X x, std::size_t n, Negate& /*unused*/) {
    require_reach(move.length, n);
    if (move.length == 0) return;
    const std::size_t last = move.length - 1U;
    element_at<X> carried = std::move(x[move.to_front ? last : 0]);
    if (move.to_front) {
      for (std::size_t i = last; i > 0; --i, stay_scalar()) x[i] = std::move(x[i - 1]);
    } else {
      for (std::size_t i = 0; i < last; ++i, stay_scalar()) x[i] = std::move(x[i + 1]);
    }
    x[move.to_front ? 0 : last] = std::move(carried);
  }
};

template <>
struct action<coxeter_move> {
  static constexpr bool rearranges = true;

  template <class Negate>
  static constexpr void in_place(coxeter_move move, elements auto x, std::size_t n,
                                 Negate& negation) {
    const std::size_t after = move.position + 1U;
    require_reach(after, n);
    if (after == n) {
      x[move.position] = detail::negated(x[move.position], negation);
    } else {
      std::ranges::swap(x[move.position], x[after]);
    }
  }
};

template <>
struct action<digit_step> {
  static constexpr bool rearranges = false;

  template <elements X, class Negate, integer T = element_at<X>>
  static constexpr void in_place(digit_step move, X x, std::size_t n, Negate& /*unused*/) {
    require_reach(move.position + 1U, n);
    x[move.position] = static_cast<T>(x[move.position] + static_cast<T>(move.delta));
  }
};

template <>
struct action<suffix_complement> {
  static constexpr bool rearranges = false;

  template <elements X, class Negate, std::integral T = element_at<X>>
  static constexpr void in_place(suffix_complement move, X x, std::size_t n, Negate& /*unused*/) {
    require_reach(move.length, n);
    for (std::size_t i = n - move.length; i < n; ++i, stay_scalar())
      x[i] = static_cast<T>(x[i] == T{0});
  }
};

}  // namespace detail
}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
