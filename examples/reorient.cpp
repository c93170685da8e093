// Reorients a volume, with a kernel that is compiled for each of the 48 orientations. A scan's
// header says how its axes lie, as in "+Y-X+Z", so the orientation is known only at run time.

#include <functional>
#include <numeric>

#include <twisted/meta.hpp>
#include <twisted/symmetry.hpp>

#include "check.hpp"

namespace {

constexpr std::array sides{8, 4, 2};
using volume = std::array<short, std::size_t{8} * 4 * 2>;

// With constant strides, the compiler can copy or reverse whole rows where they stay contiguous.
template <twisted::signed_permutation<3> P>
void reorient_by(const short* from, short* to) {
  constexpr auto turned = twisted::grid_strides(P, sides);
  for (int z = 0; z != sides[2]; ++z) {
    for (int y = 0; y != sides[1]; ++y) {
      short* const row = to + (turned.origin + y * turned.step[1] + z * turned.step[2]);
      for (int x = 0; x != sides[0]; ++x) row[x * turned.step[0]] = *from++;
    }
  }
}

void reorient(const twisted::signed_permutation<3>& p, const short* from, short* to) {
  twisted::meta::with_constant(p, [=]<auto P> { reorient_by<P>(from, to); });
}

}  // namespace

int main() {
  volume scan;
  std::iota(scan.begin(), scan.end(), short{0});
  for (const auto& p : twisted::table<3>) {
    volume turned{};
    reorient(p, scan.data(), turned.data());
    const auto new_sides = twisted::apply(p, sides, std::identity{});
    for (const int voxel : scan) {
      const auto [x, y, z] = twisted::move_cell(p, {voxel % 8, voxel / 8 % 4, voxel / 32}, sides);
      const int number = x + new_sides[0] * (y + new_sides[1] * z);
      check(turned.at(static_cast<std::size_t>(number)) == voxel, "each voxel is where it belongs");
    }
  }
}
