#pragma once

// Lets twisted::apply take a signed_permutation, or a span of its symbols, as the action.

#include <twisted/platform/prologue.hpp>

#include <twisted/core/data/apply.hpp>
#include <twisted/group/detail/branchless.hpp>
#include <twisted/platform/vectors.hpp>

namespace twisted::detail {

template <std::size_t N>
struct action<signed_permutation<N>> {
  static constexpr bool rearranges = true;

  // The element of the result at a position where the permutation has symbol v.
  template <class Stored, class Negate, class T = std::remove_volatile_t<Stored>>
  TWISTED_DETAIL_INLINE static constexpr T taken(const Stored* from, std::int8_t v,
                                                 Negate& negation) {
    T value = from[branchless_magnitude(v) - 1];
    if constexpr (has_sign_bit<T> && std::same_as<Negate, negate_function> && prefers_branchless) {
      return with_sign_bit(value, v);
    } else {
      return v < 0 ? detail::negated(value, negation) : value;
    }
  }

  // Builds the result for a short array of numbers directly, without copying the array first. For
  // a constant p, this compiles to the assignments that one would write by hand.
  template <class T, class Negate>
    requires(N != 0 && N <= unroll_limit && std::is_arithmetic_v<T>)
  TWISTED_DETAIL_INLINE static constexpr auto gathered(const signed_permutation<N>& p,
                                                       const T* from, Negate& negation) {
#if defined(TWISTED_DETAIL_GATHERS_FLOATS)
    if constexpr (N == 8 && std::same_as<T, float> && std::same_as<Negate, negate_function>) {
      if (!__builtin_is_constant_evaluated()) return gather_floats(p.detail_symbols, from);
    }
#endif
    return [&]<std::size_t... I>(std::index_sequence<I...>) TWISTED_DETAIL_INLINE {
      return std::array<std::remove_volatile_t<T>, N>{
          taken(from, p.detail_symbols[I], negation)...};
    }(std::make_index_sequence<N>{});
  }

  template <elements X, class Negate>
  static constexpr void in_place(const signed_permutation<N>& given, X x, std::size_t n,
                                 Negate& negation) {
    require(n == given.size(), "twisted::apply: the data must have n elements");
    const signed_permutation<N> p = given;  // A copy, because x may point to its own symbols.
    if constexpr (std::is_arithmetic_v<element_at<X>>) {
      element_at<X> before[capacity]{};
      if constexpr (N <= unroll_limit) {
        TWISTED_DETAIL_UNROLL
        for (std::size_t i = 0; i != N; ++i) before[i] = x[i];
        TWISTED_DETAIL_UNROLL
        for (std::size_t i = 0; i != N; ++i) x[i] = taken(before, p.detail_symbols[i], negation);
      } else {
        for (std::size_t i = 0; i != n; ++i) before[i] = x[i];
        for (std::size_t i = 0; i != n; ++i) x[i] = taken(before, p.detail_symbols[i], negation);
      }
    } else {
      swap_along_cycles(p, x);
      for (std::size_t i = 0; i != p.size(); ++i) {
        if (p[i] < 0) x[i] = detail::negated(x[i], negation);
      }
    }
  }

 private:
  static constexpr std::size_t capacity = at_least_one(most_symbols(N));

  // Moves each element to its place, and ignores the signs. It copies nothing, so the elements may
  // be large or move-only.
  static constexpr void swap_along_cycles(const signed_permutation<N>& p, elements auto x) {
    bool placed[capacity]{};
    for (std::size_t start = 0; start != p.size(); ++start) {
      for (std::size_t i = start; !placed[i];) {
        placed[i] = true;
        const std::size_t source = magnitude(p[i]) - 1;
        if (source != start) std::ranges::swap(x[i], x[source]);
        i = source;
      }
    }
  }
};

template <>
struct action<symbol_span> {
  static constexpr bool rearranges = true;

  template <class Negate>
  static constexpr void in_place(symbol_span p, elements auto x, std::size_t n, Negate& negation) {
    action<signed_permutation<>>::in_place(p, x, n, negation);
  }
};

}  // namespace twisted::detail

#include <twisted/platform/epilogue.hpp>
