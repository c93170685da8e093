#pragma once

// Lets twisted::apply take a signed_permutation, or a span of its symbols, as the action.

#include <twisted/core/data/apply.hpp>
#include <twisted/core/detail/repeat.hpp>
#include <twisted/group/detail/branchless.hpp>
#include <twisted/platform/vectors.hpp>

namespace twisted::detail {

template <std::size_t N>
struct action<signed_permutation<N>> {
  static constexpr bool rearranges = true;
  static constexpr bool negates = true;

  template <elements X, class Negate>
  TWISTED_DETAIL_INLINE static constexpr void in_place(const signed_permutation<N>& p, X x,
                                                       std::size_t n, Negate& negation) {
    require(n == p.size(), "twisted::apply: the data must have n elements");
    if constexpr (std::is_arithmetic_v<element_at<X>> ||
                  (N <= unroll_limit && plain_value<element_at<X>>)) {
      gather<std::remove_volatile_t<element_at<X>>>(p, x, x, negation);
    } else {
      move_along_cycles(p, x, negation);
    }
  }

  // Builds the result for a few values directly, without copying the data first.
  template <class Source, class Negate, few_values Data = data_in<Source>>
  TWISTED_DETAIL_INLINE static constexpr auto gathered(const signed_permutation<N>& p,
                                                       Source&& source, Negate& negation) {
    using element = element_of<Data>;
    if constexpr (converted<Data>) {
      return converter_for<Data>::rebuild(
          source, gathered(p, converter_for<Data>::elements(std::as_const(source)), negation));
    } else if constexpr (array_of_values<Data>) {
      return gathered_array<element>(p, detail::locate(std::as_const(source)), negation);
    } else {
      const auto moved =
          gathered(p, std::array<element, N>{source.x, source.y, source.z}, negation);
      Data copy(std::forward<Source>(source));
      copy.x = moved[0];
      copy.y = moved[1];
      copy.z = moved[2];
      return copy;
    }
  }

 private:
  static constexpr std::size_t capacity = at_least_one(most_symbols(N));

  // The element of the result at a position where the permutation has symbol v.
  template <class T, class Negate>
  TWISTED_DETAIL_INLINE static constexpr T taken(auto from, std::int8_t v, Negate& negation) {
    if constexpr (prefers_branchless) {
      T value = from[static_cast<std::size_t>(branchless_magnitude(v) - 1)];
      if constexpr (has_sign_bit<T> && std::same_as<Negate, negate_function>)
        return with_sign_bit(value, v);
      return v < 0 ? detail::negated(value, negation) : value;
    } else if constexpr (!std::same_as<Negate, negate_function>) {
      // If the negation does nothing, as std::identity does, the test of the sign vanishes.
      T value = from[magnitude(v) - 1];
      return v < 0 ? detail::negated(value, negation) : value;
    } else {
      if (v > 0) return from[static_cast<std::size_t>(kept_as_an_int(v) - 1)];
      T value = from[static_cast<std::size_t>(-v - 1)];
      return detail::negated(value, negation);
    }
  }

  // GCC 12 builds a result in place only if it is declared in a function's outermost block. At -Og
  // it would copy any other, by calling memcpy.
  template <class T, class Negate>
  TWISTED_DETAIL_INLINE static constexpr std::array<T, N> gathered_array(
      const signed_permutation<N>& p, auto from, Negate& negation) {
    std::array<T, N> result;
    gather<T>(p, from, result.data(), negation);
    return result;
  }

  // The one gather, for plain values of type T. It reads everything before it writes, so `to` may
  // be `from`, or even the symbols of p.
  //
  // A short gather is written out in the caller, unless it would cost a microcontroller much flash.
  // A constant p then leaves only the assignments that one would write by hand.
  template <class T, class From, class To, class Negate>
  TWISTED_DETAIL_INLINE static constexpr void gather(const signed_permutation<N>& p, From from,
                                                     To to, Negate& negation) {
#if defined(TWISTED_DETAIL_GATHERS_FLOATS)
    if constexpr (N == 8 && std::same_as<To, float*> && std::convertible_to<From, const float*> &&
                  std::same_as<Negate, negate_function>) {
      if (!__builtin_is_constant_evaluated()) return gather_floats(p.detail_symbols, from, to);
    }
#endif
    if constexpr (N != 0 && N <= unroll_limit) {
      constexpr std::make_index_sequence<N> all;
      if (is_64_bit_target || TWISTED_DETAIL_IS_KNOWN(p.detail_symbols[0]))
        return gather_each<T>(p, from, to, negation, all);
      // A loop over a sensor's samples can then read p once, and not for every sample.
      if constexpr (is_optimised && N <= most_axes && std::is_pointer_v<From>)
        return gather_each<T>(p, in_a_register(from), to, negation, all);
    }
    gather_in_a_loop<T>(p, from, to, negation);
  }

  template <class T, class Negate, std::size_t... I>
  TWISTED_DETAIL_INLINE static constexpr void gather_each(const signed_permutation<N>& p, auto from,
                                                          auto to, Negate& negation,
                                                          std::index_sequence<I...> /*all*/) {
    const T after[]{taken<T>(from, p.detail_symbols[I], negation)...};
    (assign(to, I, after[I]), ...);
  }

  // In a fold, GCC 11 and 12 and Clang 14 to 23 would warn that the result of assigning to a
  // volatile is used.
  static constexpr void assign(auto to, std::size_t i, auto value) { to[i] = value; }

  template <class T, class Negate>
  static constexpr void gather_in_a_loop(const signed_permutation<N>& p, auto from, auto to,
                                         Negate& negation) {
    const std::size_t n = p.size();
    T after[capacity];
    for (std::size_t i = 0; i != n; ++i) after[i] = taken<T>(from, p.detail_symbols[i], negation);
    for (std::size_t i = 0; i != n; ++i) to[i] = after[i];
  }

  // This copies no element, so they may be large or move-only.
  template <class Negate>
  static constexpr void move_along_cycles(const signed_permutation<N>& given, elements auto x,
                                          Negate& negation) {
    const signed_permutation<N> p = given;  // A copy, because it may be inside one of the elements.
    bool placed[capacity]{};
    for (std::size_t start = 0; start != p.size(); ++start) {
      for (std::size_t i = start; !placed[i];) {
        placed[i] = true;
        const std::size_t source = magnitude(p[i]) - 1;
        if (source != start) std::ranges::swap(x[i], x[source]);
        i = source;
      }
    }
    for (std::size_t i = 0; i != p.size(); ++i) {
      if (p[i] < 0) x[i] = detail::negated(x[i], negation);
    }
  }
};

template <symbol_span Span>
struct action<Span> {
  static constexpr bool rearranges = true;
  static constexpr bool negates = true;

  template <class Negate>
  static constexpr void in_place(plain_span p, elements auto x, std::size_t n, Negate& negation) {
    action<signed_permutation<>>::in_place(p, x, n, negation);
  }
};

}  // namespace twisted::detail
