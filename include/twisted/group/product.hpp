#pragma once

// Signed permutations as a group. One convention throughout: apply(p, x)[i] is x[|p[i]| - 1],
// negated where p[i] is negative.

#include <twisted/platform/prologue.hpp>

#include <twisted/group/detail/branchless.hpp>
#include <twisted/group/detail/plain.hpp>
#include <twisted/group/detail/vector_algebra.hpp>

namespace twisted {
namespace detail {

template <std::size_t N>
constexpr signed_permutation<N> scalar_product(const signed_permutation<N>& p,
                                               const signed_permutation<N>& q) noexcept {
  signed_permutation<N> product = p;
  (branches_are_dear ? branchless_product : plain_product)(
      p.detail_symbols, q.detail_symbols, static_cast<int>(p.size()), product.detail_symbols);
  return product;
}

// Kept out of line, or the compiler would take the vector's result apart to merge it with this one.
template <std::size_t N>
TWISTED_DETAIL_NOINLINE signed_permutation<N> inverse_without_vectors(
    const signed_permutation<N>& p) noexcept {
  signed_permutation<N> q = p;
  plain_inverse(p.detail_symbols, N, q.detail_symbols);
  return q;
}

}  // namespace detail

/// The product, for which `apply(p * q, x) == apply(p, apply(q, x))`.
template <std::size_t N>
[[nodiscard]] constexpr signed_permutation<N> operator*(
    const signed_permutation<N>& p,
    const signed_permutation<N>& q) noexcept(N != std::dynamic_extent) {
  if constexpr (N == std::dynamic_extent) {
    detail::require(q.size() == p.size(), "twisted::operator*: the sizes must be the same");
  } else if (__builtin_is_constant_evaluated()) {
    signed_permutation<N> product = p;
    detail::plain_product(p.detail_symbols, q.detail_symbols, N, product.detail_symbols);
    return product;
  }
  if constexpr (detail::fits_a_vector<N>) {
    return detail::vector_product(p, q);
  } else {
    return detail::scalar_product(p, q);
  }
}

/// The same for two of different kinds, or spans, which gives a `signed_permutation<>`.
template <detail::permutation_like P, detail::same_size_as<P> Q>
  requires(!std::same_as<P, Q> &&
           (detail::is_signed_permutation<P> || detail::is_signed_permutation<Q>))
[[nodiscard]] constexpr signed_permutation<> operator*(const P& p, const Q& q) {
  using any =
      std::conditional_t<sizeof(P) != 0, signed_permutation<>, P>;  // not instantiated until used
  return any{p} * any{q};
}

/// The permutation that undoes `p`.
template <std::size_t N>
[[nodiscard]] constexpr signed_permutation<N> inverse(const signed_permutation<N>& p) noexcept {
  if (!__builtin_is_constant_evaluated()) {
    if constexpr (N <= 4 && detail::branches_are_dear) {
      return detail::small_inverse(p);
    } else if constexpr (detail::fits_a_vector<N>) {
      return detail::can_shuffle() ? detail::vector_inverse(p) : detail::inverse_without_vectors(p);
    }
  }
  signed_permutation<N> q = p;
  detail::plain_inverse(p.detail_symbols, static_cast<int>(N == std::dynamic_extent ? p.size() : N),
                        q.detail_symbols);
  return q;
}

/// The determinant of p's matrix: +1 for a rotation, -1 for a mirror image. O(n).
template <std::size_t N>
[[nodiscard]] constexpr int determinant(const signed_permutation<N>& p) noexcept {
  if constexpr (N < 32 && detail::branches_are_dear) {
    return detail::word_determinant(p.detail_symbols, N);
  } else {
    signed_permutation<N> sorted = p;
    return detail::plain_determinant(sorted.detail_symbols, p.size());
  }
}

// The same for a span, which is checked.
template <std::same_as<detail::symbol_span> Span>
[[nodiscard]] constexpr signed_permutation<> inverse(const Span& p) {
  return twisted::inverse(detail::as_permutation(p));
}
template <std::same_as<detail::symbol_span> Span>
[[nodiscard]] constexpr int determinant(const Span& p) {
  return twisted::determinant(detail::as_permutation(p));
}

}  // namespace twisted

#if !defined(TWISTED_NO_SPAN_OPERATORS)
// Two spans lead no look-up into our namespace.
template <std::same_as<twisted::signed_permutation<>> P = twisted::signed_permutation<>>
[[nodiscard]] constexpr P operator*(twisted::detail::span_operand p,
                                    twisted::detail::span_operand q) {
  return P{p.symbols} * P{q.symbols};
}
#endif

#include <twisted/platform/epilogue.hpp>
