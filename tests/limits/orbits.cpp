// The largest table of orbits, and large groups.

#include <twisted/symmetry.hpp>

#include "../support/orbits.hpp"

using namespace twisted;

constexpr auto& sets = orbits<4, 65'536>(on_masks(on_corners));
static_assert(sets.count == 402);  // OEIS A000616

static_assert(is_group(table<5>));
static_assert(is_invariant<rotations<6>>(std::array<int, 6>{}, apply));

// A set of the 4-cube's corners, with no help from the library.
std::size_t moved(const signed_permutation<4>& p, std::size_t set) {
  std::size_t image = 0;
  for (std::size_t corner = 0; corner < 16; ++corner) {
    std::size_t to = 0;
    for (std::size_t i = 0; i < 4; ++i)
      to |= ((p[i] > 0 ? corner >> (p[i] - 1) : ~corner >> (-p[i] - 1)) & 1U) << i;
    image |= (set >> corner & 1U) << to;
  }
  return image;
}

int main() {
  std::vector<std::array<std::size_t, 512>> bytes(384);
  for (std::size_t k = 0; k < bytes.size() * 256; ++k) {
    bytes[k / 256][k % 256] = moved(table<4>[k / 256], k % 256);
    bytes[k / 256][k % 256 + 256] = moved(table<4>[k / 256], k % 256 * 256);
  }
  const auto by_bytes = [](const auto& of, std::size_t set) {
    return of.data()[set % 256] | of.data()[set / 256 + 256];
  };
  return reference::are_the_orbits(sets, bytes, by_bytes) ? 0 : 1;
}
