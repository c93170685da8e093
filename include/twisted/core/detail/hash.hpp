#pragma once

#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// Hashes an integer, or data that holds integers, in a constant expression too.
struct integer_hash {
  template <class Value>
    requires whole_number<Value> || integer_data<Value>
  constexpr std::size_t operator()(const Value& value) const noexcept {
    std::uint64_t state = 0;
    if constexpr (whole_number<Value>) {
      mix(state, value);
    } else if constexpr (is_signed_permutation<Value>) {
      // The same as below, in a fraction of the evaluation steps.
      const std::int8_t* at = value.detail_symbols;
      for (const auto* const end = at + value.size(); at != end; ++at)
        state = ((state ^ state >> 29U) + static_cast<std::uint64_t>(*at)) * odd;
    } else {
      const elements_of<Value> numbers{value};
      for (std::size_t i = 0, n = numbers.size(); i != n; ++i) mix(state, numbers[i]);
    }
    return static_cast<std::size_t>(state ^ state >> 32U);
  }

 private:
  static constexpr std::uint64_t odd = 0x9E3779B97F4A7C15U;

  template <whole_number T>
  static constexpr void mix(std::uint64_t& state, const T& value) {
    if constexpr (at_most_64_bits<promoted<T>>) {
      state = ((state ^ state >> 29U) + static_cast<std::uint64_t>(value)) * odd;
    } else {
      constexpr std::int32_t radix = 1 << 30;
      for (T rest = value; rest != T{0}; rest /= T{radix}) {
        mix(state, static_cast<std::int32_t>(static_cast<T>(rest % T{radix})));
      }
    }
  }
};

}  // namespace twisted::detail
