#pragma once

// The block path for fill().

#include <span>

#include <twisted/generate/detail/blocks/sequence.hpp>

namespace twisted::detail {

// Output of this size, 32 MiB, would not stay in a typical last-level cache, so it bypasses them.
inline constexpr std::size_t streaming_bytes = std::size_t{32} << 20U;

template <std::size_t N, order Order>
void fill_by_blocks(const block_pattern<Order>& pattern, std::span<signed_permutation<N>> out,
                    std::uint64_t first) {
  const auto fill_with = [&](kernel chosen) {
    block_reader<N, Order> reader{N, pattern, first, chosen};
    for (std::size_t done = 0; done < out.size();) {
      done += reader.read(reinterpret_cast<std::int8_t*>(out.data() + done), out.size() - done);
    }
  };
  if (out.size_bytes() >= streaming_bytes) return write_past_caches(fill_with);
  fill_with(kernel_for(active_level()));
}

}  // namespace twisted::detail
