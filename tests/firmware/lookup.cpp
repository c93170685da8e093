// The manual's lookup tables. test_images.py checks where they are.

#include <twisted/twisted.hpp>

#include "board.hpp"

// [gray]
[[gnu::section(".tables")]] constexpr auto to_gray =
    twisted::table_of<8, twisted::orders::reflected_gray>([](const auto& bits) {
      int code = 0;
      for (const int bit : bits) code = 2 * code + bit;  // The last bit changes fastest.
      return static_cast<std::uint8_t>(code);
    });

[[gnu::section(".tables")]] constexpr auto from_gray = [] {
  std::array<std::uint8_t, 256> ranks{};
  for (std::size_t k = 0; k != 256; ++k) ranks[to_gray[k]] = static_cast<std::uint8_t>(k);
  return ranks;
}();
// [gray]

// A packed table has that bit highest.
static_assert(twisted::packed_table<8, twisted::orders::reflected_gray>.bytes[1] == 0x80);

int program() {
  for (unsigned k = 0; k != 256; ++k) {
    const unsigned code = k ^ (k >> 1U);
    board::check(to_gray[k] == code && from_gray[code] == k, "the tables hold the Gray code");
  }
  return 0;
}
