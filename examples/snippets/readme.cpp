// The README's examples. Each is followed by a false claim, to show that it can fail.

#include <algorithm>
#include <optional>

#include <twisted/hana.hpp>
#include <twisted/twisted.hpp>

// [idea]
// Count in the Gray code with bases 3 and 2, and note which digit moves, and which way.
static_assert(twisted::signed_ruler_table<3, 2> == std::array<std::int8_t, 5>{1, 1, 2, -1, -1});

// +1 twists the largest symbol with its left neighbour, and -1 with its right. 2 moves the next.
using twisted::signed_permutation;
static_assert(twisted::table<3>[0] == signed_permutation{1, 2, 3});
static_assert(twisted::table<3>[1] == signed_permutation{1, -3, -2});  // +1
static_assert(twisted::table<3>[2] == signed_permutation{3, -1, -2});  // +1
static_assert(twisted::table<3>[3] == signed_permutation{3, 2, 1});    // +2
// [idea]

// [proof]
constexpr int median(int a, int b, int c) {
  return std::max(std::min(a, b), std::min(std::max(a, b), c));
}

constexpr std::array readings{10, 20, 30};
static_assert(twisted::assert_for_all_permutations<readings>([](auto v) {
  return median(v[0], v[1], v[2]) == 20;
}));
// [proof]
static_assert(!std::ranges::all_of(twisted::permutations(readings),
                                   [](const auto& v) { return median(v[0], v[1], v[1]) == 20; }));

// [firmware]
struct sample {
  std::int16_t x, y, z;
};

// The 24 ways to mount a sensor, in 72 bytes of flash.
constexpr auto mountings = twisted::rotations<3>;

constexpr std::optional<sample> to_board(std::size_t mounting, sample raw) {
  if (mounting >= mountings.size()) return std::nullopt;
  return twisted::apply(mountings[mounting], raw);
}
// [firmware]
static_assert(sizeof(mountings) == 72 && !to_board(0xFF, {1, 2, 3}));
static_assert(to_board(9, {1, 2, 3})->y == -1 && to_board(0, {1, 2, 3})->y != -1);

// [types]
namespace hana = boost::hana;

// All six orderings of three types, each one swap from the last.
constexpr auto orderings = twisted::meta::permutations(hana::tuple_t<int, char, long>);
static_assert(hana::to_tuple(hana::at_c<1>(orderings)) == hana::tuple_t<int, long, char>);
// [types]
static_assert(hana::to_tuple(hana::at_c<2>(orderings)) != hana::tuple_t<int, long, char>);

int main() {}
