// The symmetries of a shape, a stencil that has them all in 20 dimensions, and a lookup table cut
// down to one entry for each class. The compiler does all of it.

#include <algorithm>
#include <functional>

#include <twisted/symmetry.hpp>

#include "check.hpp"

// [shape]
using point = std::array<int, 3>;
constexpr std::array<point, 4> tetrahedron{{{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}};

constexpr auto symmetries = twisted::entries_where<3>([](const auto& p) {
  return std::all_of(tetrahedron.begin(), tetrahedron.end(), [&](const point& corner) {
    return std::count(tetrahedron.begin(), tetrahedron.end(), twisted::apply(p, corner)) == 1;
  });
});
static_assert(symmetries.size() == 24);

// Two of them generate the rest.
constexpr twisted::signed_permutation<3> mirror{2, 1, 3};
constexpr twisted::signed_permutation<3> twirl{-1, -3, 2};
static_assert(twisted::subgroup<mirror, twirl> == symmetries && twisted::period(twirl) == 4);
// [shape]

// [stencil]
// The weights on either side of the centre, along one axis. Negating the axis exchanges them.
struct arm {
  int behind, ahead;
  friend constexpr arm operator-(arm a) { return {a.ahead, a.behind}; }
  friend constexpr bool operator==(arm, arm) = default;
};

constexpr auto laplacian = twisted::tabulate<20>([](std::size_t /*axis*/) { return arm{1, 1}; });
static_assert(twisted::is_invariant<20>(laplacian, twisted::apply));

constexpr auto upwind = twisted::tabulate<20>([](std::size_t /*axis*/) { return arm{2, 0}; });
static_assert((*twisted::breaking_generator<20>(upwind, twisted::apply))[0] == -1);
// [stencil]

// [cases]
// A cell of marching squares has a bit for each corner. Corner c lies at (c % 2, c / 2).
constexpr auto turn_cell = [](const twisted::signed_permutation<2>& p, std::size_t cell) {
  std::size_t image = 0;
  for (std::size_t c = 0; c < 4; ++c) {
    const auto [x, y] = twisted::apply(p, std::array{c % 2, c / 2}, std::logical_not{});
    image |= (cell >> c & 1U) << (x + 2 * y);
  }
  return image;
};

constexpr auto cases = twisted::tabulate<16>(
    [](std::size_t cell) { return twisted::canonical_form<2>(cell, turn_cell); });
static_assert(cases[0b1000].image == 0b0001 &&
              turn_cell(cases[0b1000].permutation, 0b1000) == 0b0001);
// [cases]

// [classes]
// Conjugation keeps both the period and the determinant, so 65 cases prove this of all 46,080.
static_assert(std::all_of(twisted::class_representatives<6>.begin(),
                          twisted::class_representatives<6>.end(), [](const auto& p) {
                            return twisted::period(p) % 2 == 0 || twisted::determinant(p) == 1;
                          }));
// [classes]

int main() {
  int stored = 0;
  for (std::size_t cell = 0; cell < cases.size(); ++cell)
    stored += cases[cell].image == cell ? 1 : 0;
  check(stored == 6, "marching squares has six cases");
}
