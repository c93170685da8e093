#pragma once

#include <twisted/core/detail/prologue.hpp>

#include <twisted/core/signed_permutation.hpp>

namespace twisted {

/// A signed permutation p as two parts: `indices[i]` is |p[i]| - 1, and bit i of `sign_mask` is set
/// where p[i] is negative.
template <std::size_t N, integer Mask = std::uint64_t>
struct permutation_and_mask {
  std::array<std::uint8_t, N> indices;
  Mask sign_mask;
  friend constexpr bool operator==(const permutation_and_mask&,
                                   const permutation_and_mask&) = default;
};

/// Takes `p` apart. Past n = 64, name a wider `Mask`.
template <integer Mask = std::uint64_t, std::size_t N>
  requires(N <= max_size)
[[nodiscard]] constexpr permutation_and_mask<N, Mask> to_sign_mask(const signed_permutation<N>& p) {
  static_assert(std::numeric_limits<Mask>::digits >= static_cast<int>(N),
                "twisted::to_sign_mask: the mask needs n bits; name a wider integer type");
  permutation_and_mask<N, Mask> parts{};
  for (std::size_t i = 0; i != N; ++i) {
    parts.indices[i] = static_cast<std::uint8_t>(detail::magnitude(p[i]) - 1);
    if (p[i] < 0) parts.sign_mask |= static_cast<Mask>(Mask{1} << i);
  }
  return parts;
}

/// Puts it together again. `indices` is an arrangement of 0..n-1, and the mask has at most n bits.
template <integer Index, std::size_t N, integer Mask>
[[nodiscard]] constexpr signed_permutation<N> from_sign_mask(const std::array<Index, N>& indices,
                                                             Mask sign_mask) {
  signed_permutation<N> p;
  for (std::size_t i = 0; i != N; ++i, sign_mask >>= 1) {
    detail::require(detail::between(indices[i], 0, static_cast<int>(N) - 1),
                    "twisted::from_sign_mask: each index must be in 0..n-1");
    const int symbol = static_cast<int>(indices[i]) + 1;
    p.detail_symbols[i] = static_cast<std::int8_t>((sign_mask & 1) != 0 ? -symbol : symbol);
  }
  detail::require(sign_mask == 0, "twisted::from_sign_mask: the mask has a bit past n");
  detail::require(detail::distinct_magnitudes(p.data(), N),
                  "twisted::from_sign_mask: an index is repeated");
  return p;
}

/// The same for any other data whose type gives its length.
template <detail::integer_data Indices, integer Mask>
  requires(!detail::is_std_array<Indices> && detail::extent_of<Indices> != std::dynamic_extent)
[[nodiscard]] constexpr auto from_sign_mask(const Indices& indices, Mask sign_mask) {
  return twisted::from_sign_mask(detail::array_of(indices), std::move(sign_mask));
}

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
