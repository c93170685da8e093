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
  static constexpr bool negates = true;

  // The element of the result at a position where the permutation has symbol v.
  template <class Stored, class Negate, class T = std::remove_volatile_t<Stored>>
  TWISTED_DETAIL_INLINE static constexpr T taken(const Stored* from, std::int8_t v,
                                                 Negate& negation) {
    T value = from[branchless_index(v)];
    if constexpr (has_sign_bit<T> && std::same_as<Negate, negate_function> && prefers_branchless) {
      return with_sign_bit(value, v);
    } else {
      return v < 0 ? detail::negated(value, negation) : value;
    }
  }

  // Builds the result for a few numbers directly, without copying them first. All that this calls
  // is always inlined, so that nothing hides a constant p from the optimiser.
  template <class Source, class Negate, few_numbers Data = data_in<Source>>
  TWISTED_DETAIL_INLINE static constexpr auto gathered(const signed_permutation<N>& p,
                                                       Source&& source, Negate& negation) {
    if constexpr (converted<Data>) {
      return converter_for<Data>::rebuild(
          source, gathered(p, converter_for<Data>::elements(std::as_const(source)), negation));
    } else if constexpr (array_of_numbers<Data>) {
      return gathered_array(p, detail::locate(std::as_const(source)), negation, positions{});
    } else {
      const element_of<Data> axes[]{source.x, source.y, source.z};
      const auto moved = gathered_array(p, +axes, negation, positions{});
      Data copy(std::forward<Source>(source));
      copy.x = moved[0];
      copy.y = moved[1];
      copy.z = moved[2];
      return copy;
    }
  }

  // in_place() for a few numbers, without a loop.
  template <class T, class Negate>
    requires(N != 0 && N <= unroll_limit && std::is_arithmetic_v<T>)
  TWISTED_DETAIL_INLINE static constexpr void gather_in_place(const signed_permutation<N>& p, T* x,
                                                              Negate& negation) {
    [&]<std::size_t... I>(std::index_sequence<I...>) TWISTED_DETAIL_INLINE {
      const std::remove_volatile_t<T> after[]{taken(x, p.detail_symbols[I], negation)...};
      (static_cast<void>(x[I] = after[I]), ...);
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

  using positions = std::make_index_sequence<N <= unroll_limit ? N : 0>;

  template <class Stored, class Negate, std::size_t... I, class T = std::remove_volatile_t<Stored>>
  TWISTED_DETAIL_INLINE static constexpr std::array<T, N> gathered_array(
      const signed_permutation<N>& p, const Stored* from, Negate& negation,
      std::index_sequence<I...> all) {
    if (!__builtin_is_constant_evaluated()) {
#if defined(TWISTED_DETAIL_GATHERS_FLOATS)
      if constexpr (N == 8 && std::same_as<Stored, float> && std::same_as<Negate, negate_function>)
        return gather_floats(p.detail_symbols, from);
#endif
      // To save a microcontroller's flash, the calls whose p is not a constant share their code.
      if (!is_64_bit_target && !TWISTED_DETAIL_IS_KNOWN(p.detail_symbols[0])) {
        T to[N];
        gather_into(+to, p, from, negation, all);
        return {to[I]...};
      }
    }
    return {taken(from, p.detail_symbols[I], negation)...};
  }

  // This returns no array, because a compiler would copy that with memcpy.
  template <class Negate, std::size_t... I>
  static constexpr void gather_into(auto* to, const signed_permutation<N>& p, const auto* from,
                                    Negate& negation, std::index_sequence<I...> /*all*/) {
    from = in_a_register(from);
    ((to[I] = taken(from, p.detail_symbols[I], negation)), ...);
  }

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
  static constexpr bool negates = true;

  template <class Negate>
  static constexpr void in_place(symbol_span p, elements auto x, std::size_t n, Negate& negation) {
    action<signed_permutation<>>::in_place(p, x, n, negation);
  }
};

}  // namespace twisted::detail

#include <twisted/platform/epilogue.hpp>
