// The group's operations on random entries, too many for a branch predictor to learn, each beside
// its plain twin. And walks of a user's own data.

#include <random>
#include <vector>

#include <twisted/twisted.hpp>

#include "baselines.hpp"
#include "workloads.hpp"

namespace {

namespace detail = twisted::detail;
using twisted::signed_permutation;
using default_order = twisted::orders::twisted_plain_changes;

constexpr std::size_t entries = 65'536;

template <std::size_t N>
struct operands {
  signed_permutation<N> p;
  signed_permutation<N> q;
  std::uint64_t k;
};

template <std::size_t N, std::invocable<const operands<N>&> Operation>
void measure(benchmark::State& state, Operation operation) {
  static const std::vector<operands<N>> all = [] {
    std::mt19937_64 random{N};
    std::vector<operands<N>> drawn(entries);
    for (auto& each : drawn)
      each = {twisted::sample<N>(random), twisted::sample<N>(random), random() % twisted::count(N)};
    return drawn;
  }();
  for ([[maybe_unused]] auto iteration : state) {
    for (const operands<N>& each : all) {
      const auto result = operation(each);
      __asm__ volatile("" : : "m"(result));
    }
  }
  bench::count_items(state, entries);
}

enum twin : std::uint8_t { tuned, plain, by_hand };

template <std::size_t N, twin Twin>
void product(benchmark::State& state) {
  measure<N>(state, [](const operands<N>& in) {
    if constexpr (Twin == tuned) return in.p * in.q;
    signed_permutation<N> out = in.p;
    (Twin == plain ? detail::plain_product
                   : baseline::shuffle_product<(N < 8 ? 8 : N)>)(in.p.data(), in.q.data(), N,
                                                                 out.detail_symbols);
    return out;
  });
}

template <std::size_t N, twin Twin>
void inverse(benchmark::State& state) {
  measure<N>(state, [](const operands<N>& in) {
    if constexpr (Twin == tuned) return twisted::inverse(in.p);
    signed_permutation<N> out = in.p;
    detail::plain_inverse(in.p.data(), N, out.detail_symbols);
    return out;
  });
}

template <std::size_t N, twin Twin>
void determinant(benchmark::State& state) {
  measure<N>(state, [](const operands<N>& in) {
    if constexpr (Twin == tuned) return twisted::determinant(in.p);
    signed_permutation<N> sorted = in.p;
    return detail::plain_determinant(sorted.detail_symbols, N);
  });
}

template <std::size_t N, twin Twin>
void rank(benchmark::State& state) {
  measure<N>(state, [](const operands<N>& in) {
    return Twin == tuned ? twisted::rank(in.p)
                         : detail::rank_by_digits<default_order, std::uint64_t>(in.p);
  });
}

template <std::size_t N, twin Twin>
void unrank(benchmark::State& state) {
  measure<N>(state, [](const operands<N>& in) {
    if constexpr (Twin == tuned) return twisted::unrank<N>(in.k);
    signed_permutation<N> out;
    detail::unrank_by_digits<N, default_order>(in.k, detail::writable(out));
    return out;
  });
}

template <std::size_t N, twin Twin>
void apply(benchmark::State& state) {
  std::array<float, N> x{};
  benchmark::DoNotOptimize(x);
  measure<N>(state, [&x](const operands<N>& in) {
    if constexpr (Twin == tuned) return twisted::apply(in.p, x);
    return twisted::apply(in.p, x, [](float value) { return -value; });
  });
}

void arrangements(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    std::array<double, bench::n> x{1, 2, 3, 4, 5, 6, 7, 8, 9};
    twisted::for_each_arrangement(
        std::span{x}, [&](twisted::twist /*t*/) { bench::barrier{}(x.data(), bench::n); });
  }
  bench::count_items(state, twisted::count(bench::n));
}

void arrangements_by_next_permutation(benchmark::State& state) {
  bench::barrier work;
  for ([[maybe_unused]] auto iteration : state)
    baseline::next_permutation_with_signs<bench::n, double>(work);
  bench::count_items(state, twisted::count(bench::n));
}

template <twisted::order Order>
void in_order(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    twisted::for_each<bench::n, Order>([](const auto& p) { bench::barrier{}(p.data(), bench::n); });
  }
  bench::count_items(state, twisted::count<Order>(bench::n));
}

using namespace twisted::orders;

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments spell the benchmark's name
#define BOTH_TWINS(operation, n)  \
  BENCHMARK(operation<n, tuned>); \
  BENCHMARK(operation<n, plain>)
// NOLINTEND(bugprone-macro-parentheses)

BOTH_TWINS(product, 3);
BOTH_TWINS(product, 8);
BOTH_TWINS(product, 16);
BOTH_TWINS(inverse, 3);
BOTH_TWINS(inverse, 8);
BOTH_TWINS(inverse, 16);
BOTH_TWINS(determinant, 8);
BOTH_TWINS(apply, 3);
BOTH_TWINS(apply, 8);
BOTH_TWINS(rank, 3);
BOTH_TWINS(rank, 8);
BOTH_TWINS(rank, 12);
BOTH_TWINS(rank, 16);
BOTH_TWINS(unrank, 8);
BOTH_TWINS(unrank, 16);
BENCHMARK(product<8, by_hand>);
BENCHMARK(product<16, by_hand>);
BENCHMARK(arrangements);
BENCHMARK(arrangements_by_next_permutation);
BENCHMARK(in_order<coxeter_changes>);
BENCHMARK(in_order<burnt_pancakes>);
BENCHMARK(in_order<zaks>);
BENCHMARK(in_order<corbett>);

}  // namespace
