// A table of orbits takes flash for the arrays that are used, and nothing else.

#include <twisted/symmetry.hpp>

#include "board.hpp"

namespace {

constexpr auto& cases =
    twisted::orbits<twisted::rotations<3>, 256>(twisted::on_masks(twisted::on_corners));
constexpr auto copied = cases.least;

// Neither these points nor their index should reach the image.
constexpr int faces[6][3]{{0, 0, 1}, {1, 0, 0}, {0, -1, 0}, {0, 0, -1}, {0, 1, 0}, {-1, 0, 0}};
constexpr auto& turned = twisted::action_table<twisted::rotations<3>, 6>(twisted::on_points<faces>);

}  // namespace

int program() {
  volatile std::size_t last = 255;
  return copied[cases.orbit[last]] == 255 && turned[0][last % 2] == 1 ? 0 : 1;
}
