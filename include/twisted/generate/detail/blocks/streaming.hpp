#pragma once

#include <twisted/generate/detail/blocks/walker.hpp>

namespace twisted::detail {

// Output of this size would only pass through the caches.
inline constexpr std::size_t streaming_bytes = std::size_t{32} << 20U;

#if defined(TWISTED_DETAIL_X86_64)

// A kernel that writes whole cache lines with non-temporal stores, which do not read the line first
// and so halve the traffic to memory. They need a fence afterwards.
TWISTED_DETAIL_NARROW inline void kernel_streaming(const std::int8_t* labels,
                                                   const std::uint8_t* pattern, std::int8_t* out,
                                                   std::size_t size) noexcept {
  using words [[gnu::vector_size(16)]] = long long;
  constexpr std::size_t line = 64;
  if (size < 4 * line) return kernel_narrow(labels, pattern, out, size);
  // The ragged ends, of 16 bytes or more, take ordinary stores and so are worth fetching early.
  const auto address = reinterpret_cast<std::uintptr_t>(out);
  const std::size_t first = 16 + (0 - (address + 16)) % line;
  const std::size_t last = size - 16 - (address + size - 16) % line;
  __builtin_prefetch(out + last, 1);
  __builtin_prefetch(out + size - 1, 1);
  kernel_narrow(labels, pattern, out, first);
  std::int8_t lookup[16];
  __builtin_memcpy(lookup, labels, sizeof lookup);
#pragma GCC unroll 4
  for (std::size_t i = first; i != last; i += 16) {
    const auto result = __builtin_bit_cast(words, relabelled_narrow(lookup, pattern + i));
#if defined(__clang__)
    __builtin_nontemporal_store(result, reinterpret_cast<words*>(out + i));
#else
    __builtin_ia32_movntdq(reinterpret_cast<words*>(out + i), result);
#endif
  }
  kernel_narrow(labels, pattern + last, out + last, size - last);
}

#endif

template <std::size_t N, order Order>
void fill_by_blocks(const block_pattern<Order>& pattern, std::span<signed_permutation<N>> out,
                    std::uint64_t first) {
  const auto fill_with = [&](kernel chosen) {
    block_reader<N, Order> reader{N, pattern, first, chosen};
    for (std::size_t done = 0; done < out.size();) {
      done += reader.read(reinterpret_cast<std::int8_t*>(out.data() + done), out.size() - done);
    }
  };
#if defined(TWISTED_DETAIL_X86_64)
  if (out.size_bytes() >= streaming_bytes) {
    fill_with(kernel_streaming);
    return __builtin_ia32_sfence();
  }
#endif
  fill_with(kernel_for(active_level()));
}

}  // namespace twisted::detail
