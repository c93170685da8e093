#pragma once

#include <twisted/orders/order.hpp>

namespace twisted::detail {

// What the orders of bit strings share: the entry is the ruler's digits, the fastest on the right.
struct binary_order {
  static constexpr alphabet symbols = alphabet::bits;
  static constexpr bool cyclic = true;

  static constexpr std::size_t digits(std::size_t n) noexcept { return n; }
  static constexpr std::size_t base(std::size_t /*n*/, std::size_t /*j*/) noexcept { return 2; }
  static constexpr void start(std::span<std::int8_t> entry) {
    for (std::int8_t& digit : entry) digit = 0;
  }

  static constexpr void from_digits(std::span<std::int8_t> entry, std::span<const int> bits) {
    const std::size_t n = entry.size();
    for (std::size_t j = 0; j < n; ++j) entry[n - 1 - j] = static_cast<std::int8_t>(bits[j]);
  }
  static constexpr void to_digits(std::span<const std::int8_t> entry, std::span<int> bits) {
    const std::size_t n = entry.size();
    for (std::size_t j = 0; j < n; ++j) bits[j] = entry[n - 1 - j];
  }
};

}  // namespace twisted::detail
