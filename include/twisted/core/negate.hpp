#pragma once

#include <twisted/core/integer.hpp>

namespace twisted {
namespace detail {

// Unary minus on an unsigned number or a bool compiles, but gives no negative.
template <class T, class Limits = std::numeric_limits<std::remove_cvref_t<T>>>
concept has_negative =
    requires(T&& value) { -std::forward<T>(value); } && (Limits::is_signed || !Limits::is_integer);

struct negate_function {
  template <has_negative T>
  [[nodiscard]] constexpr auto operator()(T&& value) const {
    using plain = std::remove_cvref_t<T>;
    if constexpr (integer<plain> && !std::is_class_v<plain>) {
      using limits = std::numeric_limits<plain>;
      return value == (limits::min)() ? (limits::max)() : static_cast<plain>(-value);
    } else if constexpr (std::is_empty_v<plain>) {
      return -value;  // A value held in a type, such as an integral constant, changes type.
    } else {
      return static_cast<plain>(-std::forward<T>(value));  // Evaluates any expression template.
    }
  }
};

template <class T, class Negate>
constexpr T negated(T& value, Negate& negation) {
  constexpr bool possible = std::invocable<Negate&, T>;
  static_assert(possible, "twisted::apply: the elements cannot be negated; pass a negation");
  if constexpr (possible) {
    return static_cast<T>(negation(std::move(value)));
  } else {
    return std::move(value);  // Only spares the compiler a second error.
  }
}

constexpr std::int8_t opposite(std::int8_t symbol) noexcept {
  return static_cast<std::int8_t>(-symbol);
}

}  // namespace detail

/// The default negation: unary minus, except that the most negative integer saturates.
inline constexpr detail::negate_function negate{};

}  // namespace twisted
