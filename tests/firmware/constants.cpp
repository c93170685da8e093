// Calls whose arguments are partly constant. There are several of each, because a compiler inlines
// a function that has only one caller anyway. test_images.py checks that they call nothing.

#include <twisted/symmetry.hpp>

using twisted::signed_permutation;

[[gnu::section(".folded")]] void choose(bool upside_down, signed_permutation<3>& p) {
  if (upside_down) {
    p = {2, 1, -3};
  } else {
    p = {2, -1, 3};
  }
}

void construct(int x, int y, int z, signed_permutation<3>& p) { p = {x, y, z}; }

[[gnu::section(".folded")]] int two_pixels(int x, int y) {
  constexpr signed_permutation<2> quarter_turn{2, -1};
  constexpr signed_permutation<2> mirror{-1, 2};
  const auto turned = twisted::move_cell(quarter_turn, {x, y}, {128, 64});
  const auto mirrored = twisted::move_cell(mirror, {x, y}, {128, 64});
  return turned[0] + 64 * turned[1] + mirrored[0] + 128 * mirrored[1];
}
