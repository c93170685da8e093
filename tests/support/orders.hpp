#pragma once

// An order as a user might write it, and what the tests ask about any order.

#include <cstdint>
#include <span>

namespace test {

// An order that does not say is not cyclic.
template <class Order>
concept cyclic = bool{Order::cyclic};

// It has the required members only, and reads the signed sequence.
struct odometer {
  static constexpr bool signed_ruler = true;
  static constexpr std::size_t digits(std::size_t n) { return n; }
  static constexpr int base(std::size_t /*n*/, std::size_t /*j*/) { return 6; }
  static constexpr void start(std::span<std::int8_t> entry) {
    for (auto& digit : entry) digit = 0;
  }
  static constexpr void step(std::span<std::int8_t> entry, int j) {
    j > 0 ? ++entry[static_cast<std::size_t>(j - 1)] : --entry[static_cast<std::size_t>(-j - 1)];
  }
};

}  // namespace test
