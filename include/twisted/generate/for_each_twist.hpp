#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/generate/detail/blocks/visit.hpp>

namespace twisted {

namespace detail {

template <std::size_t N, class Visitor>
constexpr bool visit_twists(std::size_t n, Visitor& visitor) {
  if constexpr (has_blocks<N, orders::twisted_plain_changes>) {
    if (const auto* const pattern = pattern_for<N, orders::twisted_plain_changes>(n)) {
      return visit_twists_by_blocks<N>(n, *pattern, visitor);
    }
  }
  for (walker<N, orders::twisted_plain_changes> g{n}; g.next();) {
    if (!go_on(visitor, g.last_move())) return false;
  }
  return true;
}

}  // namespace detail

/// Calls `visitor(twist)` for the count - 1 twists of twisted plain changes, without the entries.
/// A visitor that returns `bool` stops on false. Returns false if it did.
template <std::size_t N, std::invocable<const twist&> Visitor>
constexpr bool for_each_twist(Visitor&& visitor) {
  return detail::visit_twists<N>(N, visitor);
}

/// The same for an n known at run time.
template <std::invocable<const twist&> Visitor>
constexpr bool for_each_twist(const integer auto& n, Visitor&& visitor) {
  return detail::visit_twists<std::dynamic_extent>(
      detail::checked_size(n, "twisted::for_each_twist: n must be in 0..127"), visitor);
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
