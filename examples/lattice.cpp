// The tables of a lattice Boltzmann code, D3Q19, in that code's own numbering.

#include <twisted/symmetry.hpp>

#include "check.hpp"

constexpr int velocities[19][3]{{0, 0, 0},   {1, 0, 0},  {0, 1, 0},  {0, 0, 1},  {-1, 0, 0},
                                {0, -1, 0},  {0, 0, -1}, {1, 1, 0},  {1, -1, 0}, {-1, 1, 0},
                                {-1, -1, 0}, {1, 0, 1},  {1, 0, -1}, {-1, 0, 1}, {-1, 0, -1},
                                {0, 1, 1},   {0, 1, -1}, {0, -1, 1}, {0, -1, -1}};
constexpr std::array weights{12, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};  // in 36ths
constexpr auto on_directions = twisted::on_points<velocities>;

constexpr auto opposite = twisted::tabulate<19>(
    [](std::size_t k) { return on_directions(twisted::signed_permutation{-1, -2, -3}, k); });

// The cube's symmetry makes the moments isotropic up to the third, and leaves the fourth one rule.
static_assert(twisted::assert_invariant<3>(weights, twisted::on_arrays(on_directions)));
static_assert([] {
  int excess = 0;
  for (std::size_t k = 0; const auto& [x, y, z] : velocities)
    excess += weights[k++] * (x * x * x * x - 3 * x * x * y * y);
  return excess == 0;
}());

int main() {
  for (std::size_t k = 0; k != 19; ++k) {
    for (std::size_t axis = 0; axis != 3; ++axis)
      check(velocities[opposite[k]][axis] == -velocities[k][axis], "the opposite direction");
  }
}
