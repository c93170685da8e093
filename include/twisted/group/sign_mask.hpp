#pragma once

#include <twisted/platform/prologue.hpp>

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

/// The same for a run-time n. `indices` reads like a span.
template <integer Mask>
struct permutation_and_mask<std::dynamic_extent, Mask> {
  detail::bounded_entry<std::uint8_t> indices;
  Mask sign_mask;
  friend constexpr bool operator==(const permutation_and_mask&,
                                   const permutation_and_mask&) = default;
};

/// Takes `p` apart. Past n = 64, name a wider `Mask`.
template <integer Mask = std::uint64_t, std::size_t N>
[[nodiscard]] constexpr permutation_and_mask<N, Mask> to_sign_mask(const signed_permutation<N>& p) {
  constexpr auto bits = static_cast<std::size_t>(std::numeric_limits<Mask>::digits);
  static_assert(N <= bits || N == std::dynamic_extent,
                "twisted::to_sign_mask: the mask needs n bits; name a wider integer type");
  detail::require(p.size() <= bits,
                  "twisted::to_sign_mask: the mask needs n bits; name a wider integer type");
  using parts_type = permutation_and_mask<N, Mask>;
  parts_type parts{detail::blank_entry<decltype(parts_type::indices)>(p.size()), Mask{0}};
  for (std::size_t i = 0; i != p.size(); ++i) {
    detail::writable(parts.indices)[i] = static_cast<std::uint8_t>(detail::magnitude(p[i]) - 1);
    if (p[i] < 0) parts.sign_mask |= static_cast<Mask>(Mask{1} << i);
  }
  return parts;
}

// The same for a span, which is checked.
template <integer Mask = std::uint64_t, std::same_as<detail::symbol_span> Span>
[[nodiscard]] constexpr auto to_sign_mask(const Span& p) {
  return twisted::to_sign_mask<Mask>(detail::as_permutation(p));
}

namespace detail {

template <integer_data Indices, integer Mask>
constexpr signed_permutation<extent_of<Indices>> with_signs(const Indices& data, Mask sign_mask) {
  const elements_of<Indices> indices{data};
  const std::size_t n =
      checked_size(indices.size(), "twisted::from_sign_mask: n must be in 0..127");
  auto p = blank_entry<signed_permutation<extent_of<Indices>>>(n);
  for (std::size_t i = 0; i != n; ++i, sign_mask >>= 1) {
    require(between(indices[i], 0, static_cast<int>(n) - 1),
            "twisted::from_sign_mask: each index must be in 0..n-1");
    const int symbol = static_cast<int>(indices[i]) + 1;
    p.detail_symbols[i] = static_cast<std::int8_t>((sign_mask & 1) != 0 ? -symbol : symbol);
  }
  require(sign_mask == 0, "twisted::from_sign_mask: the mask has a bit past n");
  require(distinct_magnitudes(p.data(), n), "twisted::from_sign_mask: an index is repeated");
  return p;
}

}  // namespace detail

/// Puts it together again. `indices` is an arrangement of 0..n-1, and the mask has at most n bits.
template <integer Index, std::size_t N, integer Mask>
[[nodiscard]] constexpr signed_permutation<N> from_sign_mask(const std::array<Index, N>& indices,
                                                             Mask sign_mask) {
  return detail::with_signs(indices, std::move(sign_mask));
}

/// The same for any other data. Where its type does not give n, this is a `signed_permutation<>`.
template <detail::integer_data Indices, integer Mask>
  requires(!detail::is_std_array<Indices>)
[[nodiscard]] constexpr auto from_sign_mask(const Indices& indices, Mask sign_mask) {
  return detail::with_signs(indices, std::move(sign_mask));
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
