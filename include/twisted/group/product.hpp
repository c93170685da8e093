#pragma once

// Signed permutations as a group. One convention throughout: apply(p, x)[i] is x[|p[i]| - 1],
// negated where p[i] is negative.

#include <twisted/core/detail/prologue.hpp>

#include <twisted/core/signed_permutation.hpp>

namespace twisted {

// These two avoid calls, which are what a constant evaluation pays for: proofs run them often.

/// The product, for which `apply(p * q, x) == apply(p, apply(q, x))`.
template <std::size_t N>
[[nodiscard]] constexpr signed_permutation<N> operator*(
    signed_permutation<N> p, const signed_permutation<N>& q) noexcept(N != std::dynamic_extent) {
  const std::size_t n = N == std::dynamic_extent ? p.size() : N;
  if constexpr (N == std::dynamic_extent) {
    detail::require(q.size() == n, "twisted::operator*: the sizes must be the same");
  }
  for (std::size_t i = 0; i != n; ++i) {
    std::int8_t& v = p.detail_symbols[i];
    v = static_cast<std::int8_t>(v > 0 ? q.detail_symbols[v - 1] : -q.detail_symbols[-v - 1]);
  }
  return p;
}

/// The permutation that undoes `p`.
template <std::size_t N>
[[nodiscard]] constexpr signed_permutation<N> inverse(const signed_permutation<N>& p) noexcept {
  signed_permutation<N> q = p;
  for (int i = 1, n = static_cast<int>(p.size()); i <= n; ++i) {
    const std::int8_t v = p.detail_symbols[i - 1];
    q.detail_symbols[(v > 0 ? v : -v) - 1] = static_cast<std::int8_t>(v > 0 ? i : -i);
  }
  return q;
}

/// The determinant of p's matrix: +1 for a rotation, -1 for a mirror image. O(n).
template <std::size_t N>
[[nodiscard]] constexpr int determinant(signed_permutation<N> p) noexcept {
  int sign = 1;
  for (std::size_t i = 0; i != p.size(); ++i) {
    std::int8_t& here = p.detail_symbols[i];
    for (; detail::magnitude(here) != i + 1; sign = -sign) {
      std::ranges::swap(here, p.detail_symbols[detail::magnitude(here) - 1]);
    }
    if (here < 0) sign = -sign;
  }
  return sign;
}

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
