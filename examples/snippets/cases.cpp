#include <twisted/symmetry.hpp>

// The 256 cases of marching cubes, sorted into classes by the 24 rotations of the cube.
constexpr auto turn = twisted::on_masks(twisted::on_corners);
inline constexpr auto& cases = twisted::orbits<twisted::rotations<3>, 256>(turn);
static_assert(cases.count == 23);

int main() {
  // Each case is the least case of its class, turned by a rotation that the table names.
  const auto& rotation = twisted::rotations<3>[cases.via[0xB4]];
  return turn(rotation, cases.least[cases.orbit[0xB4]]) == 0xB4 ? 0 : 1;
}
