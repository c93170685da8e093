#pragma once

// Types that exist only to be printed. A static_assert's message cannot contain a computed value,
// but the compiler does print the template arguments of the function that holds it. So a failed
// proof calls a function such as counterexample_is<at_rank<2>, permutation<3, -1, -2>>.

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

// An entry as a type: permutation<3, -1, -2>, or entry<0, 1, 1> if it is not a permutation.
template <auto Entry>
using shown = decltype(spelt_out<Entry>(std::make_index_sequence<Entry.size()>{}));

}  // namespace twisted::detail
