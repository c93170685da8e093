#pragma once

// Under -ffast-math a compiler takes every number to be finite, and drops any comparison that asks.
// So these read the bits.

#include <twisted/platform/builtins.hpp>

namespace twisted::detail {

// How the magnitude's bits compare with those of infinity.
template <std::floating_point T>
constexpr std::strong_ordering against_infinity(const T& value) noexcept {
  if constexpr (std::same_as<T, float> || std::same_as<T, double>) {
    using word = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;
    constexpr word magnitude = ~word{0} >> 1U;
    constexpr int fraction = std::numeric_limits<T>::digits - 1;
    word bits = __builtin_bit_cast(word, value);
    // Or Clang would recognise the test, and drop it too.
    if (!__builtin_is_constant_evaluated()) bits = opaque(bits);
    return (bits & magnitude) <=> (magnitude >> fraction << fraction);
  } else {
    return against_infinity(static_cast<double>(value));
  }
}

// Both take a value of any type.

template <class T>
constexpr bool is_nan([[maybe_unused]] const T& value) noexcept {
  if constexpr (std::floating_point<T>) return std::is_gt(against_infinity(value));
  return false;
}

// A long double beyond the range of double counts as infinite.
template <class T>
constexpr bool is_finite([[maybe_unused]] const T& value) noexcept {
  if constexpr (std::floating_point<T>) return std::is_lt(against_infinity(value));
  return true;
}

}  // namespace twisted::detail
