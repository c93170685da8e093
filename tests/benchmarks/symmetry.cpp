// The operations of symmetry.hpp and chains of products, each beside what it is measured against.

#include <random>
#include <vector>

#include <twisted/symmetry.hpp>

#include "by_hand.hpp"
#include "workloads.hpp"

namespace {

using twisted::signed_permutation;

constexpr std::size_t entries = 65'536;

template <std::size_t N>
const std::vector<signed_permutation<N>>& drawn() {
  static const auto all = [] {
    std::mt19937_64 random{N};
    std::vector<signed_permutation<N>> made(entries + 4);  // The last few pad a wide load.
    for (auto& p : made) p = twisted::sample<N>(random);
    return made;
  }();
  return all;
}

template <std::size_t N, std::invocable<const signed_permutation<N>&, std::uint64_t> Operation>
void measure(benchmark::State& state, Operation operation) {
  static const auto sets = [] {
    std::vector<std::uint64_t> made(entries);
    std::generate(made.begin(), made.end(), std::mt19937_64{1});
    return made;
  }();
  const signed_permutation<N>* const all = drawn<N>().data();
  for ([[maybe_unused]] auto iteration : state) {
    for (std::size_t k = 0; k != entries; ++k) {
      const auto result = operation(all[k], sets[k]);
      __asm__ volatile("" : : "m"(result));
    }
  }
  bench::count_items(state, entries);
}

// The twin is the same function of a permutation whose n comes at run time.
enum twin : std::uint8_t { tuned, plain, by_hand };

template <twin Twin, std::size_t N>
decltype(auto) as(const signed_permutation<N>& p) {
  if constexpr (Twin == tuned) {
    return (p);
  } else {
    return signed_permutation<>{p};
  }
}

template <std::size_t N, twin Twin>
void period(benchmark::State& state) {
  measure<N>(state,
             [](const auto& p, std::uint64_t /*set*/) { return twisted::period(as<Twin>(p)); });
}

template <std::size_t N, twin Twin>
void power(benchmark::State& state) {
  const std::size_t k = bench::opaque(1000);
  measure<N>(state,
             [k](const auto& p, std::uint64_t /*set*/) { return twisted::power(as<Twin>(p), k); });
}

template <std::size_t N, twin Twin>
void coxeter_length(benchmark::State& state) {
  measure<N>(state, [](const auto& p, std::uint64_t /*set*/) {
    return twisted::coxeter_length(as<Twin>(p));
  });
}

template <std::size_t N, twin Twin>
void cycle_type(benchmark::State& state) {
  measure<N>(state,
             [](const auto& p, std::uint64_t /*set*/) { return twisted::cycle_type(as<Twin>(p)); });
}

template <std::size_t N, twin Twin>
void sample(benchmark::State& state) {
  std::mt19937_64 random{1};
  measure<N>(state, [&](const auto& /*p*/, std::uint64_t /*set*/) {
    if constexpr (Twin == tuned) {
      return twisted::sample<N>(random);
    } else {
      return twisted::sample(bench::opaque(N), random);
    }
  });
}

template <std::size_t N, twin Twin, bool OnTheLeft>
void chain(benchmark::State& state) {
  const signed_permutation<N>* const q = drawn<N>().data();
  for ([[maybe_unused]] auto iteration : state) {
    signed_permutation<N> p = q[entries];
    if constexpr (Twin == tuned) {
      for (std::size_t k = 0; k != entries; ++k) p = OnTheLeft ? p * q[k] : q[k] * p;
    } else {
      p = baseline::chain<OnTheLeft>(p, q, entries);
    }
    const signed_permutation<N> result = p;
    __asm__ volatile("" : : "m"(result));
  }
  bench::count_items(state, entries);
}

#if __has_include(<twisted/symmetry/lifts.hpp>)  // which an earlier revision may lack

template <std::size_t Side, std::size_t N, twin Twin>
void board(benchmark::State& state) {
  measure<N>(state, [](const auto& p, std::uint64_t set) {
    return Twin == tuned ? twisted::on_masks(twisted::on_cells<Side>)(p, set)
                         : baseline::bit_by_bit<Side, N>(p.data(), set);
  });
}

template <std::size_t Side, std::size_t N, twin Twin>
void quarter_turn(benchmark::State& state) {
  measure<N>(state, [](const auto& /*p*/, std::uint64_t set) {
    constexpr auto act = twisted::on_masks(twisted::on_cells<Side>);
    if constexpr (N == 2) {
      static constexpr signed_permutation turn{2, -1};
      return Twin == tuned ? act(turn, set) : baseline::turned_board(set);
    } else {
      static constexpr signed_permutation turn{2, -1, 3};
      return Twin == tuned ? act(turn, set) : baseline::turned_block(set);
    }
  });
}

template <twin Twin>
void least_board(benchmark::State& state) {
  measure<2>(state, [](const auto& /*p*/, std::uint64_t set) {
    return Twin == tuned
               ? twisted::canonical_form<2>(set, twisted::on_masks(twisted::on_cells<8>)).image
               : baseline::least_of_eight(set);
  });
}

#endif

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments spell the benchmark's name
#define BOTH_TWINS(operation)      \
  BENCHMARK(operation<8, tuned>);  \
  BENCHMARK(operation<8, plain>);  \
  BENCHMARK(operation<16, tuned>); \
  BENCHMARK(operation<16, plain>)
#define CHAINS(n)                     \
  BENCHMARK(chain<n, tuned, true>);   \
  BENCHMARK(chain<n, by_hand, true>); \
  BENCHMARK(chain<n, tuned, false>);  \
  BENCHMARK(chain<n, by_hand, false>)
// NOLINTEND(bugprone-macro-parentheses)

BOTH_TWINS(period);
BOTH_TWINS(power);
BOTH_TWINS(coxeter_length);
BOTH_TWINS(cycle_type);
BOTH_TWINS(sample);
CHAINS(4);
CHAINS(5);
CHAINS(6);
CHAINS(7);
CHAINS(8);
CHAINS(9);
CHAINS(10);
CHAINS(11);
CHAINS(12);
CHAINS(13);
CHAINS(14);
CHAINS(15);
CHAINS(16);
#if __has_include(<twisted/symmetry/lifts.hpp>)  // which an earlier revision may lack
BENCHMARK(board<8, 2, tuned>);
BENCHMARK(board<8, 2, by_hand>);
BENCHMARK(board<4, 3, tuned>);
BENCHMARK(board<4, 3, by_hand>);
BENCHMARK(quarter_turn<8, 2, tuned>);
BENCHMARK(quarter_turn<8, 2, by_hand>);
BENCHMARK(quarter_turn<4, 3, tuned>);
BENCHMARK(quarter_turn<4, 3, by_hand>);
BENCHMARK(least_board<tuned>);
BENCHMARK(least_board<by_hand>);
#endif

}  // namespace
