#pragma once

// A few permutations whose products make up a group.
//
// Those of the whole group are -1 2 3 ... n, then 2 1 3 ... n, and then 2 3 ... n 1. For n < 3 the
// first n of them suffice. Those of a listed group come from the search for its cosets.

#include <twisted/compile_time/detail/array_as_order.hpp>

namespace twisted::detail {

template <std::size_t N, order Order>
constexpr std::size_t generator_count() noexcept {
  if constexpr (is_listing<Order>) {
    return final_state<cosets<N, Order>>.generator_count;
  } else {
    return smaller<std::size_t>(N, 3);
  }
}

template <std::size_t N, order Order>
constexpr signed_permutation<N> generator_of(std::size_t k) noexcept {
  signed_permutation<N> p;
  if constexpr (is_listing<Order>) {
    p = table<N, Order>[final_state<cosets<N, Order>>.generators[k]];
  } else if (k == 0) {
    p.detail_symbols[0] = -1;
  } else {
    const std::size_t turned = k == 1 ? 2 : N;
    for (std::size_t i = 0; i != turned; ++i)
      p.detail_symbols[i] = static_cast<std::int8_t>((i + 1) % turned + 1);
  }
  return p;
}

// As a constant, so that a program holds only these and not the search that found them.
template <std::size_t N, order Order>
inline constexpr auto generators_of = []<std::size_t... K>(std::index_sequence<K...>) {
  return std::array<signed_permutation<N>, sizeof...(K)>{generator_of<N, Order>(K)...};
}(std::make_index_sequence<generator_count<N, Order>()>{});

template <std::size_t N, order Order>
inline constexpr std::size_t identity_index = 0;
template <std::size_t N, order Order>
  requires is_listing<Order>
inline constexpr std::size_t identity_index<N, Order> = final_state<cosets<N, Order>>.identity;

}  // namespace twisted::detail
