#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/orders/detail/traits.hpp>

namespace twisted {

/// The type in which `Order` reports its moves.
template <order Order>
using move_t = decltype(detail::make_move<Order, detail::way::forwards>(
    {}, 0, std::declval<detail::memory_of<Order, 1>&>(), 0));

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
