#include <functional>
#include <random>
#include <vector>

#include <twisted/parallel.hpp>
#include <twisted/symmetry.hpp>

#include "../../examples/npn/npn.hpp"
#include "baselines.hpp"
#include "workloads.hpp"

namespace {

template <std::invocable<std::uint64_t> Canonicalise>
void measure_npn(benchmark::State& state, const Canonicalise& canonicalise) {
  std::vector<std::uint64_t> functions(256);
  std::generate(functions.begin(), functions.end(), std::mt19937_64{1});
  if (canonicalise(functions[0]).table != baseline::swap_and_flip_walk{}(functions[0]).table) {
    state.SkipWithError("the two searches disagree");
  }
  for ([[maybe_unused]] auto iteration : state) {
    for (const std::uint64_t f : functions) benchmark::DoNotOptimize(canonicalise(f));
  }
  bench::count_items(state, functions.size());
}

void npn_twisted(benchmark::State& state) { measure_npn(state, npn::canonicalise<6>); }
void npn_baseline(benchmark::State& state) { measure_npn(state, baseline::swap_and_flip_walk{}); }

void least_table(benchmark::State& state) {
  std::vector<std::uint64_t> functions(256);
  std::generate(functions.begin(), functions.end(), std::mt19937_64{1});
  for ([[maybe_unused]] auto iteration : state) {
    for (const std::uint64_t f : functions)
      benchmark::DoNotOptimize(
          twisted::canonical_form<6>(f, twisted::on_masks(twisted::on_corners)));
  }
  bench::count_items(state, functions.size());
}

void threads_barrier(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    twisted::parallel::for_each<bench::n>(
        [](const auto& p) { bench::barrier{}(p.data(), p.size()); },
        {.threads = static_cast<int>(state.range(0))});
  }
  bench::count_items(state, twisted::count(bench::n));
}

void threads_hash_words(benchmark::State& state) {
  const auto hash = [](const auto& p) {
    bench::hash_words one;
    one(p.data(), p.size());
    return one.sum;
  };
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(twisted::parallel::transform_reduce<bench::n>(
        std::uint64_t{0}, std::plus{}, hash, {.threads = static_cast<int>(state.range(0))}));
  }
  bench::count_items(state, twisted::count(bench::n));
}

using histogram = std::array<std::uint64_t, bench::n * bench::n + 1>;
constexpr auto count_length = [](histogram& h, const auto& p) { ++h[twisted::coxeter_length(p)]; };

void histogram_by_a_loop(benchmark::State& state) {
  for ([[maybe_unused]] auto iteration : state) {
    histogram counted{};
    twisted::for_each<bench::n>([&](const auto& p) { count_length(counted, p); });
    benchmark::DoNotOptimize(counted);
  }
  bench::count_items(state, twisted::count(bench::n));
}

void histogram_on_two_threads(benchmark::State& state) {
  const auto merge = [](histogram& h, const histogram& later) {
    for (std::size_t k = 0; k != h.size(); ++k) h[k] += later[k];
  };
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(
        twisted::parallel::accumulate<bench::n>(histogram{}, count_length, merge, {.threads = 2}));
  }
  bench::count_items(state, twisted::count(bench::n));
}

BENCHMARK(histogram_by_a_loop)->UseRealTime();
BENCHMARK(histogram_on_two_threads)->UseRealTime();
BENCHMARK(least_table);
BENCHMARK(npn_twisted);
BENCHMARK(npn_baseline);
BENCHMARK(threads_barrier)->Arg(1)->Arg(2)->UseRealTime()->Repetitions(bench::many);
BENCHMARK(threads_hash_words)->Arg(1)->Arg(2)->UseRealTime()->Repetitions(bench::many);

}  // namespace
