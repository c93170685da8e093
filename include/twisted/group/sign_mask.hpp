#pragma once

#include <twisted/core/detail/repeat.hpp>
#include <twisted/group/from_numbers.hpp>

namespace twisted {

/// A signed permutation p, split into an unsigned permutation and a mask of its signs. This is the
/// form that shuffle instructions and many other libraries use. `to_sign_mask` returns it.
template <std::size_t N, integer Mask = std::uint64_t>
struct permutation_and_mask {
  /// `indices[i]` is `|p[i]| - 1`, so these are the numbers 0 to `N - 1`.
  std::array<std::uint8_t, N> indices;
  /// Bit i is set where `p[i]` is negative.
  Mask sign_mask;
  /// Returns whether the indices and the masks are both equal.
  friend constexpr bool operator==(const permutation_and_mask&,
                                   const permutation_and_mask&) = default;
};

/// A `signed_permutation<>` p, split into an unsigned permutation and a mask of its signs.
template <integer Mask>
struct permutation_and_mask<std::dynamic_extent, Mask> {
  /// `indices[i]` is `|p[i]| - 1`. It has the read-only members of a `std::span`.
  detail::bounded_entry<std::uint8_t> indices;
  /// Bit i is set where `p[i]` is negative.
  Mask sign_mask;
  /// Returns whether the indices and the masks are both equal.
  friend constexpr bool operator==(const permutation_and_mask&,
                                   const permutation_and_mask&) = default;
};

/// Splits `p` into indices that count from 0 and a mask with bit i set where `p[i]` is negative.
/// `Mask` must have at least n bits. For example:
///
///     constexpr auto parts = to_sign_mask(signed_permutation{2, -3, 1});
///     static_assert(parts.indices == std::array<std::uint8_t, 3>{1, 2, 0});
///     static_assert(parts.sign_mask == 0b010);
template <integer Mask = std::uint64_t, std::size_t N>
[[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr permutation_and_mask<N, Mask>
to_sign_mask(const signed_permutation<N>& p) {
  constexpr auto bits = static_cast<std::size_t>(std::numeric_limits<Mask>::digits);
  static_assert(N <= bits || N == std::dynamic_extent,
                "twisted::to_sign_mask: the mask needs n bits; name a wider integer type");
  detail::require(p.size() <= bits,
                  "twisted::to_sign_mask: the mask needs n bits; name a wider integer type");
  using parts_type = permutation_and_mask<N, Mask>;
  parts_type parts{detail::blank_entry<decltype(parts_type::indices)>(p.size()), Mask{0}};
  // Shifting a 64-bit number is a library call on a small processor.
  using word = std::conditional_t<(N <= 32), std::uint32_t, Mask>;
  word signs{0};
  std::uint8_t* const indices = detail::writable(parts.indices).data();
  detail::repeat_for_axes<N>(p.size(), [&](std::size_t i) TWISTED_DETAIL_INLINE {
    indices[i] = static_cast<std::uint8_t>(detail::magnitude(p[i]) - 1);
    if (p[i] < 0) signs |= static_cast<word>(word{1} << i);
  });
  parts.sign_mask = static_cast<Mask>(signs);
  return parts;
}

/// Splits a span of symbols, which must hold a signed permutation, into indices that count from 0
/// and a mask of the negative positions. `Mask` must have at least n bits.
template <integer Mask = std::uint64_t, detail::symbol_span Span>
[[nodiscard]] constexpr auto to_sign_mask(const Span& p) {
  return twisted::to_sign_mask<Mask>(detail::as_permutation(p));
}

/// Returns the signed permutation p for which `|p[i]| - 1` is `indices[i]`, and `p[i]` is negative
/// where bit i of `sign_mask` is set. This is the inverse of `to_sign_mask`.
///
/// `indices` can be any data that holds 0 to n - 1, once each, and the mask must have no bit from n
/// up. The result is a `signed_permutation<N>` if the data's type has a fixed size, and a
/// `signed_permutation<>` otherwise. For example:
///
///     static_assert(from_sign_mask(std::array{1, 2, 0}, 0b010) == signed_permutation{2, -3, 1});
template <detail::integer_data Indices, integer Mask>
[[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr auto from_sign_mask(
    const Indices& indices, Mask sign_mask) {
  constexpr std::size_t extent = detail::extent_of<Indices>;
  detail::elements_of<Indices> given{indices};
  const std::size_t n =
      detail::checked_size(given.size(), "twisted::from_sign_mask: n must be in 0..127");
  auto p = detail::blank_entry<signed_permutation<extent>>(n);
  detail::signed_indices<extent> found{given, std::move(sign_mask), p};
  detail::require(found.in_range == n, "twisted::from_sign_mask: each index must be in 0..n-1");
  detail::require(found.mask_fits, "twisted::from_sign_mask: the mask has a bit past n");
  detail::require(found.has_every_index, "twisted::from_sign_mask: an index is repeated");
  return p;
}

}  // namespace twisted
