#include <twisted/symmetry.hpp>

// The 48 symmetries of a cube, as a std::array that the compiler computes.
static_assert(twisted::table<3>[1] == twisted::signed_permutation{1, -3, -2});

// A table that is usually typed by hand: the 256 cases of marching cubes, sorted by rotation.
constexpr auto turn = twisted::on_masks(twisted::on_corners);
constexpr auto& cases = twisted::orbits<twisted::rotations<3>, 256>(turn);
static_assert(cases.count == 23);

int main() {  // Any case is the least of its class, turned by a rotation that the table names.
  const auto& rotation = twisted::rotations<3>[cases.via[0xB4]];
  return turn(rotation, cases.least[cases.orbit[0xB4]]) == 0xB4 ? 0 : 1;
}
