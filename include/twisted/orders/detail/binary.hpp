#pragma once

#include <twisted/orders/order.hpp>

namespace twisted::detail {

// The members that the two orders of bit strings share. The entry is the counter's digits, with the
// fastest on the right.
struct binary_order {
  /// The entries are strings of zeros and ones.
  static constexpr alphabet symbols = alphabet::bits;
  /// True: one more move leads from the last entry back to the first.
  static constexpr bool cyclic = true;

  /// Returns the number of bases for n bits, which is n.
  static constexpr std::size_t digits(std::size_t n) noexcept { return n; }
  /// Returns base `j`, which is always 2.
  static constexpr std::size_t base(std::size_t /*n*/, std::size_t /*j*/) noexcept { return 2; }
  /// Writes the first entry, which is all zeros.
  static constexpr void start(std::span<std::int8_t> entry) {
    for (std::int8_t& digit : entry) digit = 0;
  }

  /// Writes the entry that has the digits `bits`, fastest first. The fastest goes on the right.
  static constexpr void from_digits(std::span<std::int8_t> entry, std::span<const int> bits) {
    const std::size_t n = entry.size();
    for (std::size_t j = 0; j < n; ++j) entry[n - 1 - j] = static_cast<std::int8_t>(bits[j]);
  }
  /// Writes the entry's digits to `bits`, fastest first. This is the inverse of `from_digits`.
  static constexpr void to_digits(std::span<const std::int8_t> entry, std::span<int> bits) {
    const std::size_t n = entry.size();
    for (std::size_t j = 0; j < n; ++j) bits[j] = entry[n - 1 - j];
  }
};

}  // namespace twisted::detail
