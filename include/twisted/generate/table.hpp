#pragma once

// `table` and `changes` for every order.

#include <twisted/platform/prologue.hpp>

#include <twisted/generate/detail/rows/tables.hpp>
#include <twisted/generate/detail/stepped_table.hpp>

namespace twisted::detail {

// Whether it stands for a user's array. Only such an order can have no entries.
template <class Order>
inline constexpr bool is_listing = false;

template <std::size_t N, class Order>
concept made_by_steps = order<Order> && (count_of<N, Order> != 0 || is_listing<Order>) &&
                        count_of<N, Order> <= stepped_table_limit;

template <class Order>
struct tables_from_twisted_hpp {
  static_assert(order<Order>, "twisted::table: that is not an order");

  template <std::size_t N>
  static constexpr auto entries() {
    if constexpr (made_by_steps<N, Order>) {
      return all_values<entry_source<N, Order>>();
    } else {
      static_assert(!order<Order> || made_by_steps<N, Order>,
                    "twisted::table: n is past the limit (65,536 entries in this order), or "
                    "not one that the order takes; use twisted::view or twisted::generator");
      return std::array<signed_permutation<0>, 1>{};
    }
  }

  template <std::size_t N>
  static constexpr auto moves() {
    if constexpr (made_by_steps<N, Order>) {
      return all_values<move_source<N, Order>>();
    } else {
      static_assert(!order<Order> || made_by_steps<N, Order>,
                    "twisted::changes: n is past the limit (65,536 entries in this order), or "
                    "not one that the order takes; use twisted::view or twisted::generator");
      return std::array<twist, 0>{};
    }
  }
};

}  // namespace twisted::detail

#include <twisted/platform/epilogue.hpp>
