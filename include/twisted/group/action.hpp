#pragma once

// Lets twisted::apply take a signed_permutation.

#include <twisted/core/detail/prologue.hpp>

#include <twisted/core/apply.hpp>

namespace twisted::detail {

template <std::size_t N>
struct action<signed_permutation<N>> {
  static constexpr bool rearranges = true;

  // `p` is a copy, because the data may be its own symbols.
  template <elements X, class Negate>
  static constexpr void in_place(signed_permutation<N> p, X x, std::size_t n, Negate& negation) {
    constexpr std::size_t room = room_for(smaller(N, max_size));
    require(n == p.size(), "twisted::apply: the data must have n elements");
    if constexpr (std::is_arithmetic_v<element_at<X>>) {
      element_at<X> before[room]{};
      for (std::size_t i = 0; i != p.size(); ++i) before[i] = x[i];
      for (std::size_t i = 0; i != p.size(); ++i) x[i] = before[magnitude(p[i]) - 1];
    } else {
      // Swapping along each cycle copies nothing, however large the elements.
      bool placed[room]{};
      for (std::size_t start = 0; start != p.size(); ++start) {
        for (std::size_t i = start; !std::exchange(placed[i], true);) {
          const std::size_t source = magnitude(p[i]) - 1;
          if (source != start) std::ranges::swap(x[i], x[source]);
          i = source;
        }
      }
    }
    for (std::size_t i = 0; i != p.size(); ++i) {
      if (p[i] < 0) x[i] = detail::negated(x[i], negation);
    }
  }
};

}  // namespace twisted::detail

#include <twisted/core/detail/epilogue.hpp>
