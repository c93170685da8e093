#pragma once

#include <twisted/core/detail/prologue.hpp>

#include <twisted/core/detail/tabulate.hpp>
#include <twisted/generate/detail/rows/entries.hpp>
#include <twisted/generate/detail/stepped_table.hpp>

namespace twisted {
namespace detail {

template <std::size_t N, class Order>
concept made_by_rows =
    std::same_as<Order, orders::twisted_plain_changes> && N >= 4 && N <= row_table_limit;

template <std::size_t N, class Order>
concept made_by_steps = count_of<N, Order> != 0 && count_of<N, Order> <= stepped_table_limit;

template <std::size_t N, order Order>
constexpr auto make_table() {
  static_assert(made_by_steps<N, Order>,
                "twisted::table: n is past the limit (7, or 65,536 entries in another order), or "
                "not one that the order takes; use twisted::view or twisted::generator");
  if constexpr (!made_by_steps<N, Order>) {
    return std::array<entry_t<0, Order>, 1>{};
  } else {
    return all_values<entry_source<N, Order>>();
  }
}

template <std::size_t N, order Order>
constexpr auto make_changes() {
  static_assert(made_by_rows<N, Order> || made_by_steps<N, Order>,
                "twisted::changes: n is past the limit (7, or 65,536 entries in another order), or "
                "not one that the order takes; use twisted::view or twisted::generator");
  if constexpr (made_by_rows<N, Order>) {
    return __builtin_bit_cast(std::array<twist, count_of<N, Order>>,
                              changes_by_rows<N>(std::make_index_sequence<std::size_t{1} << N>{}));
  } else if constexpr (!made_by_steps<N, Order>) {
    return std::array<move_t<Order>, 0>{};
  } else {
    return all_values<move_source<N, Order>>();
  }
}

}  // namespace detail

/// Every entry of the order, as a `std::array` computed at compile time when it is first named.
template <std::size_t N, order Order = orders::twisted_plain_changes>
inline constexpr auto table = detail::make_table<N, Order>();

// Initialised in place: returning it from a function would cost the compiler further copies.
template <std::size_t N, order Order>
  requires detail::made_by_rows<N, Order>
inline constexpr auto table<N, Order> = __builtin_bit_cast(
    std::array<signed_permutation<N>, detail::count_of<N, Order>>, detail::all_rows<N>);

/// The moves, as a `std::array`: [k] leads on from entry k. In a cyclic order with more than one
/// entry, the last move closes the cycle; otherwise there is one move fewer than entries.
template <std::size_t N, order Order = orders::twisted_plain_changes>
inline constexpr auto changes = detail::make_changes<N, Order>();

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
