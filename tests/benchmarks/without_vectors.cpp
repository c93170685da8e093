// The paths that use no vector instructions. run_time.py builds this twice: as it is, and with
// TWISTED_NO_EXTENSIONS as a program of its own.

#include <cstdlib>
#include <random>
#include <vector>

#include <twisted/twisted.hpp>

#include "baselines.hpp"
#include "workloads.hpp"

namespace {

using twisted::signed_permutation;
using twisted_changes = twisted::orders::twisted_plain_changes;
using twisted::orders::plain_changes;

constexpr std::uint64_t entries = 10'321'920;  // as many as n = 8 has

void lexicographic(benchmark::State& state) {
  bench::barrier work;
  for ([[maybe_unused]] auto iteration : state) baseline::next_permutation_with_signs<8>(work);
  bench::count_items(state, entries);
}

// The baseline for a visitor that also tests each entry.
void lexicographic_tested(benchmark::State& state) {
  auto work = [symbol = static_cast<int>(bench::opaque(0))](const std::int8_t* entry,
                                                            std::size_t n) {
    bench::barrier{}(entry, n);
    if (entry[0] == symbol) std::abort();
  };
  for ([[maybe_unused]] auto iteration : state) baseline::next_permutation_with_signs<8>(work);
  bench::count_items(state, entries);
}

enum form : std::uint8_t { fixed_whole, fixed_range, run_time_whole, run_time_range };

// No order past n = 16 can be walked to its end, so the visitor stops at the first entry that
// begins with a certain symbol. This chooses that symbol, so that there are at most `entries`
// visits.
template <std::size_t N, class Order>
std::pair<int, std::uint64_t> symbol_and_visits() {
  std::pair<int, std::uint64_t> latest;
  std::array<bool, 256> seen{};
  std::uint64_t visits = 0;
  twisted::for_each<N, Order>([&](const auto& entry) {
    ++visits;
    if (!std::exchange(seen[static_cast<std::uint8_t>(entry[0])], true))
      latest = {entry[0], visits};
    return visits != entries;
  });
  return latest;
}

// A range starts in the middle of a sweep.
template <std::size_t N, class Order, form Form>
void sweeps(benchmark::State& state) {
  constexpr std::uint64_t first = 1001;
  static const auto end = symbol_and_visits<N, Order>();
  const auto visit = [](const auto& entry) { bench::barrier{}(entry.data(), N); };
  const auto visit_until = [symbol = end.first](const auto& entry) {
    bench::barrier{}(entry.data(), N);
    return entry[0] != symbol;
  };
  for ([[maybe_unused]] auto iteration : state) {
    if constexpr (Form == fixed_whole) twisted::for_each<N, Order>(visit_until);
    if constexpr (Form == fixed_range) twisted::for_each<N, Order>(first, end.second, visit);
    if constexpr (Form == run_time_whole) twisted::for_each<Order>(bench::opaque(N), visit_until);
    if constexpr (Form == run_time_range)
      twisted::for_each<Order>(bench::opaque(N), first, end.second, visit);
  }
  bench::count_items(state,
                     end.second - (Form == fixed_range || Form == run_time_range ? first : 0));
}

template <std::size_t N, bool ByHand>
void scalar_product(benchmark::State& state) {
  constexpr std::size_t pairs = 65'536;
  std::mt19937_64 random{N};
  std::vector<std::array<signed_permutation<N>, 2>> drawn(pairs);
  for (auto& pair : drawn) pair = {twisted::sample<N>(random), twisted::sample<N>(random)};
  for ([[maybe_unused]] auto iteration : state) {
    for (const auto& [p, q] : drawn) {
      if constexpr (ByHand) {
        std::array<std::int8_t, N> result;
        baseline::branch_free_product<N>(p.data(), q.data(), result.data());
        __asm__ volatile("" : : "m"(result));
      } else {
        const auto result = p * q;
        __asm__ volatile("" : : "m"(result));
      }
    }
  }
  bench::count_items(state, pairs);
}

#define SWEEPS(n)                                        \
  BENCHMARK(sweeps<n, twisted_changes, fixed_whole>);    \
  BENCHMARK(sweeps<n, twisted_changes, fixed_range>);    \
  BENCHMARK(sweeps<n, twisted_changes, run_time_whole>); \
  BENCHMARK(sweeps<n, twisted_changes, run_time_range>); \
  BENCHMARK(sweeps<n, plain_changes, fixed_whole>);      \
  BENCHMARK(sweeps<n, plain_changes, run_time_range>)
#define PRODUCTS(n)                    \
  BENCHMARK(scalar_product<n, false>); \
  BENCHMARK(scalar_product<n, true>)

BENCHMARK(lexicographic);
BENCHMARK(lexicographic_tested);
#if defined(TWISTED_NO_EXTENSIONS)
SWEEPS(8);
SWEEPS(9);
SWEEPS(16);
PRODUCTS(4);
PRODUCTS(7);
PRODUCTS(8);
PRODUCTS(12);
PRODUCTS(16);
#else
SWEEPS(17);
SWEEPS(32);
SWEEPS(127);
PRODUCTS(2);
PRODUCTS(3);
#endif

}  // namespace
