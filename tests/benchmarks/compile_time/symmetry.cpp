// A table of orbits or of a group's products, chosen by WORKLOAD. With BY_HAND, the orbits
// come from one loop over the same action, which needs the compiler's limits raised.

#include <twisted/symmetry.hpp>

using namespace twisted;

#if defined(BY_HAND)
template <std::size_t Size>
struct sieve {
  std::uint16_t orbit[Size]{};  // counted from 1
  std::uint16_t via[Size]{};

  constexpr sieve(const auto& group, auto act) {
    // GCC is much faster if an array is first written in order.
    for (std::size_t k = 0; k != Size; ++k) orbit[k] = via[k] = 0;
    std::uint16_t count = 0;
    for (std::size_t least = 0; least != Size; ++least) {
      if (orbit[least] != 0) continue;
      ++count;
      for (std::uint16_t g = 0; const auto& p : group) {
        const std::size_t image = act(p, least);
        if (orbit[image] == 0) via[image] = g;
        orbit[image] = count;
        ++g;
      }
    }
  }
};

template <std::size_t N, std::size_t Size, class Act>
constexpr sieve<Size> sieved{table<N>, Act{}};

template <std::size_t N, std::size_t Size, class Act>
const void* orbits_of(Act /*act*/) {
  return &sieved<N, Size, Act>;
}
#else
template <std::size_t N, std::size_t Size>
std::array<const void*, 3> orbits_of(auto act) {
  const auto& classes = orbits<N, Size>(act);
  return {&classes.least, &classes.orbit, &classes.via};
}
#endif

#if WORKLOAD == 1
auto kept = orbits_of<3, 256>(on_masks(on_corners));
#elif WORKLOAD == 2
auto kept = orbits_of<4, 65536>(on_masks(on_corners));
#elif WORKLOAD == 3
auto kept = orbits_of<2, 4096>([](const auto& p, std::size_t kings) {
  return on_cells<8>(p, kings % 64) + 64 * on_cells<8>(p, kings / 64);
});
#elif WORKLOAD == 4
// Neighbours in this numbering have nothing in common.
constexpr auto shuffled = tabulate<384>(
    [](std::size_t k) { return table<4>[(k * k * 6 + k * 157 + 5) % 384]; }, pieces_of<128>);
const void* kept = &products_in<shuffled>;
#elif WORKLOAD == 5
// Go's patterns, with two bits for each neighbour of a point.
constexpr int ring[8][2]{{-1, -1}, {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}};
auto kept = orbits_of<2, 65536>([](const auto& p, std::size_t pattern) {
  std::size_t image = 0;
  for (std::size_t k = 0; k != 8; ++k)
    image |= (pattern >> 2 * k & 3U) << 2 * on_points<ring>(p, k);
  return image;
});
#endif
