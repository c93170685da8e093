// The manual's shorter examples.

#include <twisted/twisted.hpp>

#include "../check.hpp"

// [group]
constexpr twisted::signed_permutation<3> p{1, -3, 2};
static_assert(twisted::apply(p, std::array{1.0, 2.0, 3.0}) == std::array{1.0, -3.0, 2.0});
static_assert(twisted::apply(twisted::twist{1, 2}, p) == twisted::signed_permutation{1, -2, 3});
static_assert(p * p * p == twisted::inverse(p) && twisted::determinant(p) == 1);
// [group]

// [text]
static_assert(*twisted::parse<3>("[1, -3, 2]") == *twisted::parse<3>("+X-Z+Y"));
static_assert(twisted::to_axes(twisted::unrank<3>(1)) == "+X-Z-Y");
static_assert(twisted::parse<3>("1 -1 2").error() ==
              twisted::input_error{twisted::cause::repeated_symbol, 2});
// [text]

constexpr auto mounting = *twisted::parse_matrix<3>("0, 1, 0; -1, 0, 0; 0, 0, 1");
static_assert(twisted::apply(mounting, std::array{10, 20, 30}) == std::array{20, -10, 30});
static_assert(*twisted::nearest(std::array{0.1, 0.9, 0.0, -1.0, 0.1, 0.0, 0.0, 0.0, 1.0}) ==
              mounting);
static_assert(twisted::to_quaternion<float>(mounting)[3] < 0);  // a quarter turn about -z

// [orders]
using twisted::orders::zaks;
static_assert(twisted::table<4, zaks>[2] == twisted::signed_permutation{3, 1, 2, 4});
static_assert(twisted::changes<4, zaks>[1] == twisted::reversal{0, 3});
static_assert(twisted::rank<zaks>(twisted::unrank<9, zaks>(12345)) == 12345);
// [orders]

// [complete]
static_assert(twisted::assert_valid_order<5, zaks>() && twisted::count<zaks>(5) == 120);
// [complete]

// [ruler]
using sequence = std::array<std::int8_t, 5>;
static_assert(twisted::ruler_table<3, 2> == sequence{1, 1, 2, 1, 1});
static_assert(twisted::signed_ruler_table<3, 2> == sequence{1, 1, 2, -1, -1});
// [ruler]

// The worked example in docs/algorithm.md: the first terms, twists and entries for n = 3.
static_assert([] {
  constexpr int terms[]{1, 1, 2, -1, -1, 4, 1};
  constexpr twisted::twist twists[]{{1, 2}, {0, 2}, {1, 2}, {0, 2}, {1, 2}, {2, 1}, {1, 2}};
  constexpr twisted::signed_permutation<3> after[]{
      {1, -3, -2}, {3, -1, -2}, {3, 2, 1}, {-2, -3, 1}, {-2, -1, 3}, {-2, -1, -3}, {-2, 3, 1}};
  for (std::size_t k = 0; k != 7; ++k) {
    if (twisted::signed_ruler_table<3, 2, 1, 2, 2, 2>[k] != terms[k]) return false;
    if (twisted::changes<3>[k] != twists[k] || twisted::table<3>[k + 1] != after[k]) return false;
  }
  return true;
}());

int main() {
  twisted::signed_permutation<4> entry;
  for (const twisted::twist t : twisted::packed_changes<4>) entry = twisted::apply(t, entry);
  check(entry == twisted::packed_table<4>[0], "the changes close the cycle");

  const auto [first, last] = twisted::shard<7>(2, 10);  // the third of ten parts
  int negative_starts = 0;
  twisted::for_each<7>(first, last, [&](const auto& q) { negative_starts += q[0] < 0; });
  int expected = 0;
  for (std::uint64_t k = 129'024; k < 193'536; ++k) expected += twisted::unrank<7>(k)[0] < 0;
  check(negative_starts == expected, "a shard covers its ranks");
}
