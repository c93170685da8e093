#pragma once

#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// Hashes an integer, or a contiguous range of them, in a constant expression too.
struct integer_hash {
  template <class Value>
    requires std::integral<Value> || integer_range<Value>
  constexpr std::size_t operator()(const Value& value) const noexcept {
    constexpr std::uint64_t odd = 0x9E3779B97F4A7C15U;
    std::uint64_t state = 0;
    if constexpr (std::integral<Value>) {
      state = static_cast<std::uint64_t>(value) * odd;
    } else {
      const auto* at = value.data();
      for (const auto* const end = at + value.size(); at != end; ++at) {
        state = ((state ^ state >> 29U) + static_cast<std::uint64_t>(*at)) * odd;
      }
    }
    return static_cast<std::size_t>(state ^ state >> 32U);
  }
};

}  // namespace twisted::detail
