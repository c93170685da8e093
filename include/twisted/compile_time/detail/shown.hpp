#pragma once

// Types that exist only to be printed. A static_assert's message cannot contain a computed value,
// but the compiler does print the template arguments of the function that holds it. So a failed
// proof calls a function such as counterexample_is<at_rank<2>, permutation<3, -1, -2>>.

#include <twisted/orders/order.hpp>

namespace twisted::detail {

template <std::uint64_t>
struct at_rank {};
template <std::size_t>
struct takes {};
template <int...>
struct permutation {};
template <auto...>
struct entry {};
template <auto>
struct by_move {};
struct by_its_move {};
template <class...>
struct the_case {};

template <auto Value>
constexpr auto spelt_out() noexcept {
  if constexpr (std::is_integral_v<decltype(Value)>) {
    return takes<Value>{};
  } else {
    return []<std::size_t... I>(std::index_sequence<I...>) {
      if constexpr (is_signed_permutation<std::remove_const_t<decltype(Value)>>) {
        return permutation<Value[I]...>{};
      } else {
        return entry<+Value[I]...>{};
      }
    }(std::make_index_sequence<Value.size()>{});
  }
}

// An entry or an index as a type: permutation<3, -1, -2>, entry<0, 1, 1> if it is not a
// permutation, or takes<7>.
template <auto Value>
using shown = decltype(spelt_out<Value>());

}  // namespace twisted::detail
