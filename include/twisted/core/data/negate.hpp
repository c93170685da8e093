#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/data/traits.hpp>

namespace twisted {
namespace detail {

template <class T>
concept signless = std::numeric_limits<T>::is_integer && !std::numeric_limits<T>::is_signed;

// What holds an unsigned number: an integral constant, an enumeration that has no minus of its own,
// a duration, or a point such as OpenCV's.
template <class T>
concept stands_for_signless =
    (std::is_empty_v<T> && signless<std::remove_const_t<decltype(T::value)>>) ||
    (std::is_enum_v<T> && signless<std::underlying_type_t<T>> &&
     std::is_integral_v<decltype(-std::declval<T>())>) ||
    (signless<typename T::rep> && requires { typename T::period; }) ||
    (signless<typename T::value_type> && signless<decltype(T::x)>);

// Unary minus compiles for all those, and for a vector or matrix of them, but gives no negative.
template <class T>
constexpr bool lacks_sign() {
  if constexpr (integer<T> || std::is_arithmetic_v<T>) {
    return signless<T>;
  } else if constexpr (requires { requires has_shape<T> && grid<T>; }) {
    return lacks_sign<cell_in<T>>();
  } else if constexpr (requires { requires container<T> && !std::same_as<element_of<T>, T>; }) {
    return lacks_sign<element_of<T>>();
  }
  return stands_for_signless<T>;
}

template <class T>
concept has_negative = requires(T&& value) {
  -std::forward<T>(value);
} && !signless<decltype(-std::declval<T>())> && !lacks_sign<std::remove_cvref_t<T>>();

struct negate_function {
  template <has_negative T>
  [[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr auto operator()(T&& value) const {
    using plain = std::remove_cvref_t<T>;
    if constexpr (integer<plain> && !std::is_class_v<plain>) {
      using limits = std::numeric_limits<plain>;
      return value == limits::min() ? limits::max() : static_cast<plain>(-value);
    } else if constexpr (std::is_empty_v<plain>) {
      return -value;  // A value held in a type, such as an integral constant, changes type.
    } else {
      return static_cast<plain>(-std::forward<T>(value));  // Evaluates any expression template.
    }
  }
};

// Not one that changes its argument in place, or returns nothing.
template <class Negate, class T>
concept negation_for =
    requires(Negate& negation, T& value) { static_cast<T>(negation(std::move(value))); };

#define TWISTED_DETAIL_CANNOT_NEGATE                                                             \
  "twisted::apply: the elements cannot be negated; pass a negation that takes one by value and " \
  "returns its negative, or std::identity{} to ignore the signs"

template <class T, class Negate>
TWISTED_DETAIL_INLINE constexpr std::remove_volatile_t<T> negated(T& value, Negate& negation) {
  constexpr bool possible = negation_for<Negate, T>;
  static_assert(possible, TWISTED_DETAIL_CANNOT_NEGATE);
  if constexpr (possible) {
    return static_cast<T>(negation(std::move(value)));
  } else {
    return std::move(value);  // Only spares the compiler a second error.
  }
}

}  // namespace detail

/// The default negation for `apply`: `negate(x)` returns `-x`. The most negative integer has no
/// negative, and gives the most positive one instead. Unsigned types and `bool` are refused. For
/// example:
///
///     static_assert(negate(5) == -5 && negate(std::int8_t{-128}) == 127);
inline constexpr detail::negate_function negate{};

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
