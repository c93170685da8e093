#pragma once

// What is done with each entry. The library and the baselines are handed the same visitors.

#include <benchmark/benchmark.h>

#include <cstddef>
#include <cstdint>
#include <cstring>

namespace bench {

inline constexpr std::size_t n = 9;

// The best of several repetitions is reported. Where one is short, more of them see past the noise.
inline constexpr int many = 12;

// The workloads are always inlined. In a file of many benchmarks, GCC would reach its limit of
// growth, and leave a call in whichever came last.

// The entry must be in memory, and the compiler must assume that all memory was read and written.
struct barrier {
  [[gnu::always_inline]] void operator()(const void* entry, std::size_t /*size*/) const {
    __asm__ volatile("" : : "r"(entry) : "memory");
  }
  void finish() const {}
};

// Loads an entry of 9 to 16 bytes as two words, as a fast hash table would.
struct hash_words {
  [[gnu::always_inline]] void operator()(const std::int8_t* entry, std::size_t size) {
    std::uint64_t head = 0;
    std::uint64_t tail = 0;
    std::memcpy(&head, entry, sizeof head);
    std::memcpy(&tail, entry + sizeof head, size - sizeof head);
    const std::uint64_t mixed = (head + 3 * tail) * 0x9E3779B97F4A7C15U;
    sum += mixed ^ mixed >> 32U;
  }
  void finish() const { benchmark::DoNotOptimize(sum + 0); }
  std::uint64_t sum = 0;
};

// FNV-1a, a byte at a time, which never waits on a narrower store.
struct hash_bytes {
  [[gnu::always_inline]] void operator()(const std::int8_t* entry, std::size_t size) {
    std::uint64_t state = 0xCBF29CE484222325U;
#pragma GCC unroll 9
    for (std::size_t i = 0; i < size; ++i) {
      state = (state ^ static_cast<std::uint8_t>(entry[i])) * 0x100000001B3U;
    }
    sum += state;
  }
  void finish() const { benchmark::DoNotOptimize(sum + 0); }
  std::uint64_t sum = 0;
};

template <class Workload>
concept workload = requires(Workload work, const std::int8_t* entry) {
  work(entry, n);
  work.finish();
};

// Hides a value from the optimiser.
inline std::size_t opaque(std::size_t value) {
  __asm__ volatile("" : "+r"(value));
  return value;
}

inline void count_items(benchmark::State& state, std::uint64_t per_iteration) {
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(per_iteration));
}

}  // namespace bench
