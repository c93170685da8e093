// find_orbits, against the sieve that one would write by hand.

#include <vector>

#include <twisted/find_orbits.hpp>

#include "workloads.hpp"

namespace {

// The places of four pieces on a board, as the digits of one number. A side of 8 gives 2^24
// numbers, and a side of 6 gives a tenth as many.
template <std::size_t Side>
struct on_four_pieces {
  static constexpr std::size_t cells = Side * Side;
  static constexpr std::size_t size = cells * cells * cells * cells;

  std::size_t operator()(const twisted::signed_permutation<2>& p, std::size_t places) const {
    std::size_t image = 0;
    for (std::size_t unit = 1; unit != size; unit *= cells, places /= cells)
      image += unit * twisted::on_cells<Side>(p, places % cells);
    return image;
  }
};

template <std::size_t Side>
void orbits_found(benchmark::State& state) {
  using action = on_four_pieces<Side>;
  for ([[maybe_unused]] auto iteration : state) {
    const auto classes = twisted::find_orbits<2>(action::size, action{});
    benchmark::DoNotOptimize(classes);
  }
  bench::count_items(state, action::size);
}

template <std::size_t Side>
void orbits_by_hand(benchmark::State& state) {
  using action = on_four_pieces<Side>;
  constexpr std::uint32_t unreached = ~std::uint32_t{0};
  for ([[maybe_unused]] auto iteration : state) {
    std::vector<std::uint32_t> least;
    std::vector<std::uint32_t> orbit(action::size, unreached);
    std::vector<std::uint8_t> via(action::size);
    for (std::uint32_t x = 0; x != action::size; ++x) {
      if (orbit[x] != unreached) continue;
      for (std::uint8_t k = 0; k != 8; ++k) {
        const std::size_t image = action{}(twisted::table<2>[k], x);
        if (orbit[image] != unreached) continue;
        orbit[image] = static_cast<std::uint32_t>(least.size());
        via[image] = k;
      }
      least.push_back(x);
    }
    benchmark::DoNotOptimize(least);
    benchmark::DoNotOptimize(orbit);
    benchmark::DoNotOptimize(via);
  }
  bench::count_items(state, action::size);
}

BENCHMARK_TEMPLATE(orbits_found, 6);
BENCHMARK_TEMPLATE(orbits_found, 8);
BENCHMARK_TEMPLATE(orbits_by_hand, 8);

}  // namespace
