// Users store these layouts. If a pinned byte has to change here, the change is wrong.

#include "support/test.hpp"

namespace {

using namespace twisted;
using test::same;

// Reads a field as docs/formats.md says: bit b of the stream is bit b % 8 of byte b / 8.
int field(const auto& bytes, std::size_t index, std::size_t width) {
  int value = 0;
  for (std::size_t i = 0, b = index * width; i < width; ++i, ++b) {
    value |= (bytes.at(b / 8) >> (b % 8) & 1) << i;
  }
  return value;
}

// The symbol that a field of a packed table stands for, as docs/formats.md defines it.
int symbol_of(int code, alphabet symbols) {
  if (symbols == alphabet::bits) return code;
  if (symbols == alphabet::permutation) return code + 1;
  const int magnitude = code / 2 + 1;
  return code % 2 == 0 ? magnitude : -magnitude;
}

template <std::size_t N, class Order>
void check_table(std::size_t width, std::size_t bytes) {
  CAPTURE(N);
  const auto& packed = packed_table<N, Order>;
  static_assert(std::ranges::random_access_range<decltype(packed)>);
  CHECK(packed.bits_per_symbol == width);
  CHECK(packed.bytes.size() == bytes);
  CHECK(same(packed, table<N, Order>));
  std::size_t index = 0;
  std::size_t wrong = 0;
  for (const auto& entry : table<N, Order>) {
    for (const std::int8_t symbol : entry) {
      const int code = field(packed.bytes, index++, width);
      wrong += symbol != symbol_of(code, Order::symbols);
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("a packed table has the fewest whole bits per symbol, laid out as documented") {
  using signed_order = orders::twisted_plain_changes;
  check_table<0, signed_order>(0, 0);
  check_table<1, signed_order>(1, 1);
  check_table<2, signed_order>(2, 4);
  check_table<3, signed_order>(3, 54);
  check_table<4, signed_order>(3, 576);
  check_table<5, signed_order>(4, 9600);
  check_table<1, orders::zaks>(0, 0);
  check_table<3, orders::zaks>(2, 5);
  check_table<5, orders::plain_changes>(3, 225);
  check_table<3, orders::reflected_gray>(1, 3);
  CHECK_BOTH(sizeof(packed_table<4>) == 576 && packed_table<4>[383] == table<4>[383]);
}

TEST_CASE("packed changes are the changes") {
  test::for_sizes<0, 1, 2, 3, 4, 5, 6>([]<std::size_t N>() {
    const auto& packed = packed_changes<N>;
    static_assert(std::ranges::random_access_range<decltype(packed)>);
    CHECK(packed.size() == changes<N>.size());
    CHECK(8 * packed.bytes.size() <= 4 * packed.size());
    CHECK(same(packed, changes<N>));
    auto backwards = packed.end();
    for (std::size_t k = packed.size(); k-- > 0;) {
      REQUIRE((packed[k] == changes<N>[k] && *--backwards == changes<N>[k]));
    }
  });
  CHECK_BOTH(sizeof(packed_changes<4>) == 20 && packed_changes<4>[23] == twist{3, 1});
}

TEST_CASE("pinned bytes") {
  CHECK_BOTH(same(packed_table<1>.bytes, {0x02}));
  CHECK_BOTH(same(packed_table<2>.bytes, {0x78, 0xC6, 0x2D, 0x93}));
  CHECK_BOTH(same(std::span{packed_table<4>.bytes}.first(3), {0x10, 0x0D, 0xBD}));
  CHECK_BOTH(same(packed_table<3, orders::zaks>.bytes, {0x64, 0x28, 0x61, 0x89, 0x01}));
  CHECK_BOTH(same(packed_table<2, orders::reflected_gray>.bytes, {0x78}));
  CHECK_BOTH(same(packed_changes<1>.bytes, {0x00}));
  CHECK_BOTH(same(packed_changes<2>.bytes, {0x01, 0x00, 0x00}));
  CHECK_BOTH(same(packed_changes<3>.bytes, {0x13, 0x13, 0x43, 0x42, 0x40, 0x42, 0x00}));
}

TEST_CASE("stored bytes open again") {
  constexpr packed_entries<2> entries{{0x78, 0xC6, 0x2D, 0x93}};
  constexpr packed_twists<3> twists{{0x13, 0x13, 0x43, 0x42, 0x40, 0x42, 0x00}};
  CHECK_BOTH(same(entries, table<2>) && same(twists, changes<3>));
}

}  // namespace
