// action_table, and the enumerations and built-in arrays that the symmetry functions take.

#include <twisted/symmetry.hpp>

#include "support/test.hpp"

namespace {

using namespace twisted;

TEST_CASE("a row says where each thing goes") {
  constexpr auto& moved = action_table<rotations<3>, 8>(on_corners);
  static_assert(std::same_as<decltype(moved), const std::array<std::array<std::uint8_t, 8>, 24>&>);
  for (std::size_t g = 0; g != 24; ++g) {
    for (std::size_t k = 0; k != 8; ++k) {
      const auto side = [&](std::size_t axis) { return (k >> axis & 1U) != 0 ? 1 : -1; };
      const auto [x, y, z] =
          twisted::apply(rotations<3>[g], std::array { side(0), side(1), side(2) });
      CHECK(moved[g][k] == (x > 0) + 2 * (y > 0) + 4 * (z > 0));
    }
  }
  CHECK_BOTH(action_table<0, 1>(on_corners)[0][0] == 0);
}

TEST_CASE("the values have the narrowest type, and the pieces any size") {
  constexpr auto flip = [](const auto& p, int k) { return p[0] > 0 ? k : 256 - k; };
  constexpr auto& wide = action_table<1, 257>(flip, pieces_of<100>);
  CHECK_BOTH(sizeof wide[0][0] == 2 && wide[0][256] == 256 && wide[1][0] == 256 &&
             wide[1][256] == 0);
  CHECK_BOTH(sizeof action_table<2, 256>(on_cells<16>, pieces_of<256>)[0][0] == 1);
}

enum square { a1, b1, c1 };  // NOLINT(performance-enum-size): as a user would write it
enum class side : std::int8_t { none = -1, east, north, west, south };
constexpr int normals[4][2]{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
constexpr signed_permutation<2> turns[]{{1, 2}, {2, -1}, {-1, -2}, {-2, 1}};

TEST_CASE("enumerations are indices") {
  CHECK_BOTH(on_cells<8>(signed_permutation{2, 1}, b1) == 8 &&
             on_points<normals>(turns[3], side::east) == 1);
  CHECK_BOTH(on_cells<8>(signed_permutation<>{2, 1}, c1) == 16 &&
             on_points<normals>(signed_permutation<>{2, 1}, side::west) == 3);
  static_assert(std::same_as<decltype(on_corners(turns[0], b1)), std::size_t>);
  CHECK_REFUSED("is not in the list", on_points<normals>(turns[0], side::none));
  CHECK_REFUSED("is not in the grid", on_corners(turns[0], side::none));

  constexpr auto on_sides = [](const auto& p, side s) {
    return static_cast<side>(on_points<normals>(p, s));
  };
  CHECK_BOTH(orbits<turns, 4>(on_sides).via[1] == 3 && action_table<turns, 4>(on_sides)[2][1] == 3);
  CHECK_BOTH(on_masks(on_sides)(turns[3], 0b1001) == 0b0011 &&
             orbits<2, 16>(on_masks(on_sides)).count == 6);
  CHECK_BOTH(on_arrays(on_sides)(turns[3], std::array{5, 6, 7, 8}) == std::array{8, 5, 6, 7});
  CHECK(to_c_array("s", std::array{side::none, side::south}) ==
        "static const int8_t s[2] = {-1, 3};\n");
}

TEST_CASE("a built-in array serves as a group") {
  constexpr signed_permutation<2> half[]{{1, 2}, {2, -1}};
  CHECK_BOTH(is_group(turns) && !is_group(half));
  CHECK_BOTH(products_in<turns>[1][1] == 2 && inverses_in<turns>[1] == 3);
  CHECK_BOTH(index_in<turns>({-1, -2}) == 2 && !index_in<turns>({2, 1}) &&
             index_in<table<2>>({1, 2}) == 0);
  CHECK_BOTH(canonical_form<turns>(3, on_corners).image == 0 &&
             is_invariant<turns>(0b1111, on_masks(on_corners)));
  constexpr auto turns_x = [](const auto& p) { return p[0] != 1; };
  CHECK_BOTH(table_of<turns>(turns_x)[3] && entries_where<turns>(turns_x).size() == 3 &&
             count_where<turns>(turns_x) == 3);
  CHECK_BOTH(find_counterexample<turns>(turns_x)->rank == 0 && !holds_for_all<turns>(turns_x));
}

}  // namespace
