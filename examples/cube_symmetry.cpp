// Proves at compile time that a stencil and a cubature rule have the cube's symmetry, and that a
// stencil with one wrong weight does not.

#include <algorithm>
#include <cmath>
#include <iostream>

#include <twisted/io.hpp>

#include "check.hpp"

struct tap {
  std::array<int, 3> offset;
  int weight;
  friend constexpr bool operator==(const tap&, const tap&) = default;
};
using stencil = std::array<tap, 7>;

constexpr stencil laplacian{{{{0, 0, 0}, -6},
                             {{1, 0, 0}, 1},
                             {{-1, 0, 0}, 1},
                             {{0, 1, 0}, 1},
                             {{0, -1, 0}, 1},
                             {{0, 0, 1}, 1},
                             {{0, 0, -1}, 1}}};

constexpr bool unchanged_by(const auto& taps, const twisted::signed_permutation<3>& p) {
  return std::all_of(taps.begin(), taps.end(), [&](const tap& t) {
    const tap image{twisted::apply(p, t.offset), t.weight};
    return std::find(taps.begin(), taps.end(), image) != taps.end();
  });
}

static_assert(twisted::holds_for_all<3>([](const auto& p) { return unchanged_by(laplacian, p); }));

constexpr stencil broken = [] {
  stencil taps = laplacian;
  taps[1].weight = 2;  // at +x
  return taps;
}();

constexpr auto caught =
    *twisted::find_counterexample<3>([](const auto& p) { return unchanged_by(broken, p); });
static_assert(caught.rank == 2 && caught.permutation == twisted::signed_permutation{3, -1, -2});

// Lebedev's 26 points on the sphere, from one direction per orbit. Weights are in 840ths.
constexpr auto lebedev = [] {
  std::array<tap, 26> points{};
  std::size_t size = 0;
  for (const tap orbit : {tap{{1, 0, 0}, 40}, tap{{1, 1, 0}, 32}, tap{{1, 1, 1}, 27}}) {
    twisted::for_each_image(orbit.offset,
                            [&](const auto& x) { points[size++] = {x, orbit.weight}; });
  }
  return points;
}();

static_assert(twisted::assert_for_all<3>([](const auto& p) { return unchanged_by(lebedev, p); }));

int main() {
  std::cout << "the broken stencil is changed by " << caught.permutation << ", rank " << caught.rank
            << '\n';

  double mean = 0;
  for (const auto& [x, weight] : lebedev) {
    const double squared_length = x[0] * x[0] + x[1] * x[1] + x[2] * x[2];
    mean += weight / 840.0 * std::pow(x[0], 6) / std::pow(squared_length, 3);
  }
  check(std::abs(mean - 1.0 / 7) < 1e-14, "the mean of x^6 on the sphere is 1/7");
}
