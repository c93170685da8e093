#pragma once

// The one test for the two plain changes. Besides the code that serves any order, these two get:
//
// - ranks in one word, from ranks/rank.hpp and ranks/unrank.hpp;
// - their sweeps in plain loops, from sweeps/;
// - blocks that can be walked backwards, and so can serve generator and view, from blocks/.
//
// That code knows what the two orders do, and does not call their `step` for every move. So an
// order that inherits from one of them, and may change its moves, does not qualify.

#include <twisted/orders/plain_changes.hpp>
#include <twisted/orders/twisted_plain_changes.hpp>

namespace twisted::detail {

template <class Order>
inline constexpr bool is_sweeping_order = std::same_as<Order, orders::twisted_plain_changes> ||
                                          std::same_as<Order, orders::plain_changes>;

// Tells the two apart: whether a move negates the symbols that it touches.
template <class Order>
  requires is_sweeping_order<Order>
inline constexpr bool is_twisted = Order::symbols == alphabet::signed_permutation;

}  // namespace twisted::detail
