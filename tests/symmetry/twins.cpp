// Each tuned path of symmetry.hpp against its plain twin, which is what a run-time n takes.

#include <twisted/symmetry.hpp>

#include <random>

#include "support/paths.hpp"

namespace {

using namespace twisted;
using any = signed_permutation<>;

template <std::size_t N>
int disagreements() {
  std::mt19937 random{N};
  int wrong = 0;
  for (std::size_t trial = 0; trial < 300; ++trial) {
    std::mt19937 same = random;
    signed_permutation<N> p = sample<N>(random);
    wrong += p != sample(N, same) || random != same;
    if (trial % 3 == 0)
      p = signed_permutation<N>{power(any{p}, trial / 3)};  // for many short cycles
    const auto k = static_cast<std::int64_t>(random()) - 2'000'000'000;
    wrong += power(p, k) != power(any{p}, k) || power(p, trial) != power(any{p}, trial);
    wrong += period(p) != period(any{p}) || cycle_type(p) != cycle_type(any{p});
    wrong += coxeter_length(p) != coxeter_length(any{p});
  }
  return wrong;
}

TEST_CASE("sample, power, period, cycle_type and coxeter_length") {
  test::on_every_path([] {
    test::for_sizes<0, 1, 3, 4, 5, 7, 8, 9, 13, 15, 16, 17>(
        []<std::size_t N>() { CHECK_MESSAGE(disagreements<N>() == 0, "n = ", N); });
  });
  std::array<int, 16> one_cycle{2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, -1};
  CHECK((period(signed_permutation{one_cycle}) == 32 &&
         test::same(cycle_type(signed_permutation{one_cycle}), {-16})));
}

// Sets that are even, sparse or dense, and sets with each amount of symmetry.
template <std::size_t Side, std::size_t N>
std::vector<std::uint64_t> some_sets(std::uint64_t all, int rounds) {
  std::mt19937_64 random{Side + N};
  std::vector<std::uint64_t> sets{
      0, 1, all, all - 1, all & 0x6996966996696996U, all & 0xFEE8E880E8808000U, all & 0xFFFF};
  for (int round = 0; round < rounds; ++round) {
    const std::uint64_t a = random() & all;
    const std::uint64_t b = random() & all;
    std::uint64_t symmetric = a & b & random();
    sets.insert(sets.end(), {a, a | b, symmetric});
    const any g = power(sample(N, random), round % 3 + 1);
    for (int k = 0; k < 12; ++k) symmetric |= on_masks(on_cells<Side>)(g, symmetric);
    sets.push_back(symmetric);
  }
  return sets;
}

template <std::size_t Side, std::size_t N>
void check_grid(std::size_t cells, int rounds) {
  constexpr auto act = on_masks(on_cells<Side>);
  const auto unknown = [&](const signed_permutation<N>& p, std::uint64_t set) {
    return act(p, set);
  };
  std::mt19937 random{N};
  for (const std::uint64_t set : some_sets<Side, N>(~std::uint64_t{0} >> (64 - cells), rounds)) {
    CAPTURE(set);
    for (int trial = 0; trial < 20; ++trial) {
      const auto p = sample<N>(random);
      REQUIRE(act(p, set) == act(any{p}, set));
      REQUIRE(detail::grid_in_halves<Side, N>::moved(p, set) == act(any{p}, set));  // for 32 bits
    }
    const auto tuned = canonical_form<N>(set, act);
    const auto plain = canonical_form<N>(set, unknown);
    REQUIRE((tuned.image == plain.image && tuned.permutation == plain.permutation));
  }
}

// The swaps are constant expressions too.
static_assert(on_masks(on_cells<8>)(signed_permutation{-1, 2}, std::uint64_t{1}) == 0x80);
static_assert(on_masks(on_cells<4>)(signed_permutation{3, 2, 1}, std::uint64_t{2}) == 0x10000);
static_assert(canonical_form<2>(std::uint64_t{1} << 63U, on_masks(on_cells<8>)).image == 1);
static_assert(canonical_form<3>(0x80U, on_masks(on_corners)).image == 1);

TEST_CASE("sets in one word, and their canonical forms") {
  test::for_sizes<0, 1, 2, 3, 4, 5, 6>(
      []<std::size_t N>() { check_grid<2, N>(std::size_t{1} << N, N == 6 ? 25 : 200); });
  check_grid<4, 2>(16, 50);
  check_grid<4, 3>(64, 50);
  check_grid<8, 1>(8, 10);
  check_grid<8, 2>(64, 50);
  CHECK_REFUSED("is not in the grid", canonical_form<4>(0x10000U, on_masks(on_corners)));
}

}  // namespace
