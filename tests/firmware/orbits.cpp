// A table of orbits takes flash for the arrays that are used, and nothing else.

#include <twisted/symmetry.hpp>

#include "board.hpp"

namespace {

constexpr auto& cases =
    twisted::orbits<twisted::rotations<3>, 256>(twisted::on_masks(twisted::on_corners));
constexpr auto copied = cases.least;

}  // namespace

int program() {
  volatile std::size_t last = 255;
  return copied[cases.orbit[last]] == 255 ? 0 : 1;
}
