#pragma once

// Lets twisted::apply take a signed_permutation.

#include <twisted/core/apply.hpp>

namespace twisted::detail {

template <std::size_t N>
struct action<signed_permutation<N>> {
  static constexpr bool rearranges = true;

  template <class T, class Negate>
  static constexpr void in_place(signed_permutation<N> p, std::span<T> data, Negate& negation) {
    require(data.size() == N, "twisted::apply: the data must have n elements");
    T* const x = data.data();
    if constexpr (std::is_arithmetic_v<T>) {
      T before[room_for(N)]{};
      for (std::size_t i = 0; i != N; ++i) before[i] = x[i];
      for (std::size_t i = 0; i != N; ++i) x[i] = before[magnitude(p[i]) - 1];
    } else {
      // Swapping along each cycle copies nothing, however large the elements.
      bool placed[room_for(N)]{};
      for (std::size_t start = 0; start != N; ++start) {
        for (std::size_t i = start; !std::exchange(placed[i], true);) {
          const std::size_t source = magnitude(p[i]) - 1;
          if (source != start) std::ranges::swap(x[i], x[source]);
          i = source;
        }
      }
    }
    for (std::size_t i = 0; i != N; ++i) {
      if (p[i] < 0) x[i] = negated(x[i], negation);
    }
  }
};

}  // namespace twisted::detail
