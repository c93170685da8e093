#pragma once

#include <twisted/core/detail/flattened.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// Hashes an integer, or data that holds integers. It works in a constant expression.
//
// Each number is added to a 64-bit state, which is then multiplied. A product carries information
// only towards the high bits, so the high bits are first folded back down with a shift and an XOR.
struct integer_hash {
  template <class Value>
    requires whole_number<Value> || lists_integers<Value>
  constexpr std::size_t operator()(const Value& value) const
      noexcept(whole_number<Value> || known_array<Value>) {
    std::uint64_t state = 0;
    if constexpr (whole_number<Value>) {
      mix(state, value);
    } else if constexpr (is_signed_permutation<Value>) {
      // This is mix() written in line, which takes a constant evaluation far fewer steps.
      const std::int8_t* at = value.detail_symbols;
      for (const auto* const end = at + value.size(); at != end; ++at)
        state = ((state ^ (state >> fold_shift)) + static_cast<std::uint64_t>(*at)) * multiplier;
    } else {
      detail::with_integers(value, [&](auto&& numbers) {
        for (std::size_t i = 0, n = numbers.size(); i != n; ++i) mix(state, numbers[i]);
      });
    }
    // Hash tables use the low bits, so they get a share of the high half.
    return static_cast<std::size_t>(state ^ (state >> 32U));
  }

 private:
  // 2^64 divided by the golden ratio, the usual multiplier of Fibonacci hashing.
  static constexpr std::uint64_t multiplier = 0x9E3779B97F4A7C15U;
  // Any shift of about half the width would do.
  static constexpr unsigned fold_shift = 29;

  template <whole_number T>
  static constexpr void mix(std::uint64_t& state, const T& value) {
    if constexpr (at_most_64_bits<promoted<T>>) {
      state = ((state ^ (state >> fold_shift)) + static_cast<std::uint64_t>(value)) * multiplier;
    } else {
      // A wider integer is taken as digits that each fit in an int32_t.
      constexpr std::int32_t radix = 1 << 30;
      for (T rest = value; rest != T{0}; rest /= T{radix}) {
        mix(state, static_cast<std::int32_t>(static_cast<T>(rest % T{radix})));
      }
    }
  }
};

}  // namespace twisted::detail
