// tests/limits has the largest.

#include <twisted/symmetry.hpp>

#include <set>

#include "support/orbits.hpp"
#include "support/test.hpp"

namespace {

using namespace twisted;

template <const auto& Group, std::size_t Size, class Act>
std::size_t checked_count(Act act) {
  CHECK(reference::are_the_orbits(orbits<Group, Size>(act), Group, act));
  return orbits<Group, Size>(act).count;
}

constexpr auto sets = on_masks(on_corners);
constexpr int faces[6][3]{{0, 0, 1}, {1, 0, 0}, {0, -1, 0}, {0, 0, -1}, {0, 1, 0}, {-1, 0, 0}};

// On numbers that have a digit in base Colours for each thing.
template <std::size_t Colours, std::size_t Things, class Act>
struct on_colourings {
  constexpr std::size_t operator()(const signed_permutation<3>& p, std::size_t colouring) const {
    std::size_t image = 0;
    for (std::size_t k = 0; k != Things; ++k, colouring /= Colours) {
      std::size_t digit = colouring % Colours;
      for (std::size_t place = digit == 0 ? 0 : Act{}(p, k); place != 0; --place) digit *= Colours;
      image += digit;
    }
    return image;
  }
};

// By Burnside's lemma alone, for counts whose tables would take long to compile.
template <class Act>
std::size_t counted(std::size_t size, Act act) {
  std::size_t fixed = 0;
  for (const auto& p : rotations<3>) {
    for (std::size_t x = 0; x < size; ++x) fixed += act(p, x) == x ? 1U : 0U;
  }
  return fixed / 24;
}

TEST_CASE("marching cubes, and OEIS A000616") {
  CHECK(checked_count<rotations<3>, 256>(sets) == 23);
  CHECK(checked_count<table<3>, 256>(sets) == 22);
  CHECK_BOTH(orbits<1, 4>(sets).count == 3 && orbits<2, 16>(sets).count == 6 &&
             orbits<3, 256>(sets).count == 22);
  CHECK(reference::are_the_orbits(orbits<3, 256>(sets), table<3>, sets));

  const auto with_complements = [](const auto& cases) {
    std::set<std::size_t> joined;
    for (std::size_t x = 0; x < 256; ++x)
      joined.insert(std::min(cases.orbit[x], cases.orbit[255 - x]));
    return joined.size();
  };
  CHECK(with_complements(orbits<rotations<3>, 256>(sets)) == 15);
  CHECK(with_complements(orbits<3, 256>(sets)) == 14);
}

TEST_CASE("colourings of a cube's corners and faces are OEIS A000543 and A047780") {
  using corner = decltype(on_corners);
  using face = decltype(on_points<faces>);
  CHECK(checked_count<rotations<3>, 1>(sets) == 1);
  CHECK(counted(6561, on_colourings<3, 8, corner>{}) == 333);
  CHECK(checked_count<rotations<3>, 64>(on_masks(on_points<faces>)) == 10);
  CHECK(counted(729, on_colourings<3, 6, face>{}) == 57);
  CHECK(counted(4096, on_colourings<4, 6, face>{}) == 240);
}

TEST_CASE("Syzygy's 10 squares, and its 462 places for two kings") {
  constexpr auto on_kings = [](const auto& p, std::size_t kings) {
    return on_cells<8>(p, kings % 64) + 64 * on_cells<8>(p, kings / 64);
  };
  CHECK(checked_count<table<2>, 64>(on_cells<8>) == 10);
  constexpr auto& pairs = orbits<2, 4096>(on_kings);
  CHECK(reference::are_the_orbits(pairs, table<2>, on_kings));
  CHECK(std::count_if(pairs.least.begin(), pairs.least.end(), [](int kings) {
          return std::abs(kings % 8 - kings / 64 % 8) > 1 ||
                 std::abs(kings / 8 % 8 - kings / 512) > 1;
        }) == 462);
  static_assert(sizeof(pairs.least[0]) == 2 && sizeof(pairs.orbit[0]) == 2 &&
                sizeof(pairs.via[0]) == 1);
}

TEST_CASE("polycubes are OEIS A000162") {
  using cell = std::array<int, 3>;
  using shape = std::vector<cell>;
  const auto on_shapes = [](const auto& p, shape cells) {
    for (cell& c : cells) c = move_cell(p, c, {9, 9, 9});
    for (std::size_t axis = 0; axis < 3; ++axis) {
      int low = 9;
      for (const cell& c : cells) low = std::min(low, c[axis]);
      for (cell& c : cells) c[axis] += 1 - low;
    }
    std::sort(cells.begin(), cells.end());
    return cells;
  };
  std::set<shape> shapes{{{1, 1, 1}}};
  for (const std::size_t expected : {1U, 2U, 8U, 29U, 166U}) {
    std::set<shape> larger;
    for (const shape& smaller : shapes) {
      for (const cell& c : smaller) {
        for (const auto& step : faces) {
          shape grown = smaller;
          grown.push_back({c[0] + step[0], c[1] + step[1], c[2] + step[2]});
          if (std::count(grown.begin(), grown.end(), grown.back()) == 1)
            larger.insert(canonical_form<rotations<3>>(grown, on_shapes).image);
        }
      }
    }
    shapes = larger;
    CHECK(shapes.size() == expected);
  }
}

TEST_CASE("D3Q19's velocities are three classes, whose weights sum to 1") {
  constexpr auto& cells = orbits<3, 27>(on_cells<3>);
  const auto members = [&](std::size_t cell) {
    return std::count(cells.orbit.begin(), cells.orbit.end(), cells.orbit[cell]);
  };
  CHECK(members(13) + members(14) + members(17) == 19);
  CHECK(members(13) * 12 + members(14) * 2 + members(17) == 36);
}

constexpr std::array<signed_permutation<2>, 2> identity_last{{{2, 1}, {1, 2}}};

TEST_CASE("any numbering, any size of piece, and the narrowest types") {
  CHECK(checked_count<identity_last, 512>(on_masks(on_cells<3>)) == 288);
  CHECK(checked_count<table<0>, 2>(sets) == 2);
  CHECK(reference::are_the_orbits(orbits<2, 25>(on_cells<5>, pieces_of<7>), table<2>, on_cells<5>));
  constexpr auto& cases = orbits<rotations<3>, 256>(sets);
  static_assert(std::same_as<decltype(cases.least), const std::array<std::uint8_t, 23>> &&
                std::same_as<decltype(cases.orbit), const std::array<std::uint8_t, 256>> &&
                std::same_as<decltype(cases.via), const std::array<std::uint8_t, 256>>);
}

}  // namespace
