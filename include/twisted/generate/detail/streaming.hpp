#pragma once

#include <twisted/generate/detail/block_walker.hpp>

namespace twisted::detail {

// Output of this size would only pass through the caches.
inline constexpr std::size_t streaming_bytes = std::size_t{32} << 20U;

#if defined(TWISTED_DETAIL_X86_64)

// Copies whole cache lines with non-temporal stores, which do not read the line first and so halve
// the traffic to memory. `out` is aligned.
inline void stream_lines(const std::int8_t* from, std::int8_t* out, std::size_t size) noexcept {
  using words [[gnu::vector_size(16)]] = long long;
  for (std::size_t i = 0; i < size; i += sizeof(words)) {
    words v;
    __builtin_memcpy(&v, from + i, sizeof v);
#if defined(__clang__)
    __builtin_nontemporal_store(v, reinterpret_cast<words*>(out + i));
#else
    __builtin_ia32_movntdq(reinterpret_cast<words*>(out + i), v);
#endif
  }
}

// Streams most of `entries` entries to `out` by way of a small buffer. Returns how many it wrote.
template <std::size_t N, order Order>
std::size_t stream_entries(block_reader<N, Order>& reader, std::int8_t* out, std::size_t entries) {
  constexpr std::size_t line = 64;
  constexpr std::size_t batch = 128;  // entries; a multiple of `line`, so its bytes are whole lines
  // `stage` holds what belongs at `out` onwards: first `lag` bytes left over, then a batch.
  std::int8_t stage[line + batch * N];
  const std::size_t head = (line - reinterpret_cast<std::uintptr_t>(out) % line) % line;
  std::size_t done = (head + N - 1) / N;
  const std::size_t lag = done * N - head;
  reader.read(out, done);
  out += head;
  __builtin_memcpy(stage, out, N);
  for (; entries - done >= batch; done += batch, out += batch * N) {
    reader.read(stage + lag, batch);
    stream_lines(stage, out, batch * N);
    __builtin_memcpy(stage, stage + batch * N, N);
  }
  __builtin_ia32_sfence();
  __builtin_memcpy(out, stage, lag);
  return done;
}

#endif

template <std::size_t N, order Order>
void fill_by_blocks(std::span<signed_permutation<N>> out, std::uint64_t first) {
  block_reader<N, Order> reader{N, first};
  auto* const bytes = reinterpret_cast<std::int8_t*>(out.data());
  std::size_t done = 0;
#if defined(TWISTED_DETAIL_X86_64)
  if (out.size_bytes() >= streaming_bytes) done = stream_entries(reader, bytes, out.size());
#endif
  reader.read(bytes + done * N, out.size() - done);
}

}  // namespace twisted::detail
