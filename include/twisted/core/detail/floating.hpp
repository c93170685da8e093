#pragma once

// Tests for NaN and infinity that work under -ffast-math. There the compiler assumes that every
// number is finite and removes the usual tests, so these look at the bits.

#include <twisted/platform/builtins.hpp>

namespace twisted::detail {

// The unsigned integer that holds the bits of a float or a double.
template <std::floating_point T>
using word_for = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;

// The mask of every bit in that word except the sign, which is the highest.
template <std::floating_point T>
inline constexpr word_for<T> all_but_sign = ~word_for<T>{0} >> 1U;

// Compares the magnitude of `value` with infinity, by their bits: a finite number is less, and a
// NaN is greater.
//
// An IEEE 754 number is a sign bit, then an exponent, then a fraction. Infinity has every bit of
// the exponent set and none of the fraction, which for a float is 0x7F800000.
template <std::floating_point T>
constexpr std::strong_ordering against_infinity(const T& value) noexcept {
  if constexpr (std::same_as<T, float> || std::same_as<T, double>) {
    using word = word_for<T>;
    constexpr int fraction_bits = std::numeric_limits<T>::digits - 1;
    constexpr word infinity = (all_but_sign<T> >> fraction_bits) << fraction_bits;
    word bits = __builtin_bit_cast(word, value);
    // Without this, Clang 19 to 23 recognise what the bits are tested for, and may remove the test.
    if (!__builtin_is_constant_evaluated()) bits = opaque(bits);
    return (bits & all_but_sign<T>) <=> infinity;
  } else {
    return against_infinity(static_cast<double>(value));
  }
}

// False for a value of any type that is not floating-point.
template <class T>
constexpr bool is_nan([[maybe_unused]] const T& value) noexcept {
  if constexpr (std::floating_point<T>) return std::is_gt(against_infinity(value));
  return false;
}

// True for a value of any type that is not floating-point. A long double beyond the range of double
// counts as infinite.
template <class T>
constexpr bool is_finite([[maybe_unused]] const T& value) noexcept {
  if constexpr (std::floating_point<T>) return std::is_lt(against_infinity(value));
  return true;
}

}  // namespace twisted::detail
