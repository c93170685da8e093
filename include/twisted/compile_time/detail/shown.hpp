#pragma once

// Types that exist to be printed by the compiler, in the error of a failed proof.

#include <twisted/orders/order.hpp>

namespace twisted::detail {

template <std::uint64_t>
struct at_rank {};
template <int...>
struct permutation {};
template <auto...>
struct entry {};
template <auto>
struct by_move {};
struct by_its_move {};

template <auto Entry, std::size_t... I>
constexpr auto spelt_out(std::index_sequence<I...> /*positions*/) noexcept {
  if constexpr (is_signed_permutation<std::remove_const_t<decltype(Entry)>>) {
    return permutation<Entry[I]...>{};
  } else {
    return entry<+Entry[I]...>{};
  }
}

template <auto Entry>
using shown = decltype(spelt_out<Entry>(std::make_index_sequence<Entry.size()>{}));

}  // namespace twisted::detail
