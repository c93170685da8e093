#pragma once

#include <twisted/core/detail/visit.hpp>
#include <twisted/generate/detail/block_walker.hpp>

namespace twisted {
namespace detail {

template <std::size_t N, class Visitor>
bool visit_twists_by_blocks(Visitor& visitor) {
  for (block_walker<N, orders::twisted_plain_changes> blocks;;) {
    for (const twist t : std::span{blocks.moves(), blocks.entries() - 1}) {
      if (!go_on(visitor, t)) return false;
    }
    if (!blocks.template step<way::forwards>()) return true;
    if (!go_on(visitor, blocks.template crossing<way::forwards>())) return false;
  }
}

}  // namespace detail

/// Calls `visitor(twist)` for the count - 1 twists of twisted plain changes, without the entries.
/// A visitor that returns `bool` stops on false. Returns false if it did.
template <std::size_t N, std::invocable<const twist&> Visitor>
constexpr bool for_each_twist(Visitor&& visitor) {
  if constexpr (detail::has_blocks<N, orders::twisted_plain_changes>) {
    if (detail::blocks_available(N)) return detail::visit_twists_by_blocks<N>(visitor);
  }
  for (detail::walker<N, orders::twisted_plain_changes> g; g.next();) {
    if (!detail::go_on(visitor, g.last_move())) return false;
  }
  return true;
}

}  // namespace twisted
