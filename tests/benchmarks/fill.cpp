#include <cstring>
#include <vector>

#include <twisted/twisted.hpp>

#include "workloads.hpp"

namespace {

using bench::n;
using entry = twisted::signed_permutation<n>;

// 256 KiB: with memcpy's source beside it, that stays in the second-level cache.
constexpr std::size_t in_cache = (std::size_t{256} << 10U) / n;
constexpr std::size_t whole = twisted::count(n);

// Times write(out) on memory that is already mapped.
template <std::invocable<std::span<entry>> Write>
void measure(benchmark::State& state, std::size_t entries, Write write) {
  static std::vector<entry> memory;
  if (memory.size() < entries) memory.resize(entries);
  for ([[maybe_unused]] auto iteration : state) {
    write(std::span{memory}.first(bench::opaque(entries)));
    bench::barrier{}(memory.front().data(), n);
  }
  bench::count_items(state, entries);
}

void fill_in_cache(benchmark::State& state) {
  measure(state, in_cache,
          [](std::span<entry> out) { twisted::fill<n>(out, bench::opaque(12345)); });
}

void memcpy_in_cache(benchmark::State& state) {
  const std::vector<entry> source(in_cache);
  measure(state, in_cache,
          [&](std::span<entry> out) { std::memcpy(out.data(), source.data(), out.size_bytes()); });
}

void fill_whole(benchmark::State& state) {
  measure(state, whole, [](std::span<entry> out) { twisted::fill<n>(out, 0); });
}

void memset_whole(benchmark::State& state) {
  measure(state, whole, [](std::span<entry> out) {
    std::memset(static_cast<void*>(out.data()), 1, out.size_bytes());
  });
}

BENCHMARK(fill_in_cache);
BENCHMARK(memcpy_in_cache);
BENCHMARK(fill_whole);
BENCHMARK(memset_whole);

}  // namespace
