#pragma once

#include <twisted/generate/detail/blocks/sequence.hpp>

namespace twisted::detail {

// Output of this size would only pass through the caches.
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
