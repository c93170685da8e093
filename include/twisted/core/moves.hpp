#pragma once

// The moves, other than twists, that the built-in orders report. Positions count from 0.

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

  template <class T, class Negate>
  static constexpr void in_place(reversal move, std::span<T> data, Negate& /*unused*/) {
    require_reach(std::size_t{move.position} + move.length, data.size());
    detail::reverse(data.data() + move.position, move.length);
  }
};

template <>
struct action<prefix_rotation> {
  static constexpr bool rearranges = true;

  template <class T, class Negate>
  static constexpr void in_place(prefix_rotation move, std::span<T> data, Negate& /*unused*/) {
    require_reach(move.length, data.size());
    if (move.length == 0) return;
    T* const at = data.data();
    const std::size_t last = move.length - 1U;
    T carried = std::move(at[move.to_front ? last : 0]);
    if (move.to_front) {
      for (std::size_t i = last; i > 0; --i, stay_scalar()) at[i] = std::move(at[i - 1]);
    } else {
      for (std::size_t i = 0; i < last; ++i, stay_scalar()) at[i] = std::move(at[i + 1]);
    }
    at[move.to_front ? 0 : last] = std::move(carried);
  }
};

template <>
struct action<coxeter_move> {
  static constexpr bool rearranges = true;

  template <class T, class Negate>
  static constexpr void in_place(coxeter_move move, std::span<T> data, Negate& negation) {
    const std::size_t after = move.position + 1U;
    require_reach(after, data.size());
    if (after == data.size()) {
      data.back() = negated(data.back(), negation);
    } else {
      std::ranges::swap(data[move.position], data[after]);
    }
  }
};

template <>
struct action<digit_step> {
  static constexpr bool rearranges = false;

  template <integer T, class Negate>
  static constexpr void in_place(digit_step move, std::span<T> data, Negate& /*unused*/) {
    require_reach(move.position + 1U, data.size());
    data[move.position] = static_cast<T>(data[move.position] + static_cast<T>(move.delta));
  }
};

template <>
struct action<suffix_complement> {
  static constexpr bool rearranges = false;

  template <std::integral T, class Negate>
  static constexpr void in_place(suffix_complement move, std::span<T> data, Negate& /*unused*/) {
    require_reach(move.length, data.size());
    for (T& digit : data.last(move.length)) {
      digit = static_cast<T>(digit == T{0});
      stay_scalar();
    }
  }
};

}  // namespace detail
}  // namespace twisted
