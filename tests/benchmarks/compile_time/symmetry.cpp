// A table of orbits or of a group's products, chosen by WORKLOAD. With 0 it is the header alone.

#include <twisted/symmetry.hpp>

using namespace twisted;

template <class Orbits>
constexpr std::array<const void*, 3> all_of(const Orbits& classes) {
  return {&classes.least, &classes.orbit, &classes.via};
}

#if WORKLOAD == 1
auto kept = all_of(orbits<rotations<3>, 256>(on_masks(on_corners)));
#elif WORKLOAD == 2
auto kept = all_of(orbits<4, 65536>(on_masks(on_corners)));
#elif WORKLOAD == 3
auto kept = all_of(orbits<2, 4096>([](const auto& p, std::size_t kings) {
  return on_cells<8>(p, kings % 64) + 64 * on_cells<8>(p, kings / 64);
}));
#elif WORKLOAD == 4
// Neighbours in this numbering have nothing in common.
constexpr auto shuffled = tabulate<384>(
    [](std::size_t k) { return table<4>[(k * k * 6 + k * 157 + 5) % 384]; }, pieces_of<128>);
const void* kept = &products_in<shuffled>;
#elif WORKLOAD == 5
// Go's patterns, with two bits for each neighbour of a point.
constexpr int ring[8][2]{{-1, -1}, {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}};
auto kept = all_of(orbits<2, 65536>([](const auto& p, std::size_t pattern) {
  std::size_t image = 0;
  for (std::size_t k = 0; k != 8; ++k)
    image |= (pattern >> 2 * k & 3U) << 2 * on_points<ring>(p, k);
  return image;
}));
#endif
