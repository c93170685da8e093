// The symmetries of a shape, a stencil that has them all in 20 dimensions, and one form for each
// position of a game. The compiler does all of it.

#include <algorithm>

#include <twisted/symmetry.hpp>

#include "check.hpp"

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

// Noughts and crosses: the same position, whichever way the board lies.
constexpr auto turn_board = twisted::on_arrays(twisted::on_cells<3>);
constexpr std::array board{'x', ' ', ' ', 'o', ' ', ' ', ' ', ' ', ' '};

constexpr auto least = twisted::canonical_form<2>(board, turn_board);
static_assert(least.image[8] == 'x' && turn_board(least.permutation, board) == least.image);

// Conjugation keeps both the period and the determinant, so 65 cases prove this of all 46,080.
static_assert(twisted::assert_for_all<twisted::class_representatives<6>>([](const auto& p) {
  return twisted::period(p) % 2 == 0 || twisted::determinant(p) == 1;
}));

int main() {
  for (const auto& p : twisted::table<2>) {
    check(twisted::canonical_form<2>(turn_board(p, board), turn_board).image == least.image,
          "each image of a board has the same canonical form");
  }
}
