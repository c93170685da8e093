#pragma once

#include <twisted/core/detail/prologue.hpp>

#include <twisted/generate/detail/blocks/visit.hpp>

namespace twisted {

/// Calls `visitor(twist)` for the count - 1 twists of twisted plain changes, without the entries.
/// A visitor that returns `bool` stops on false. Returns false if it did.
template <std::size_t N, std::invocable<const twist&> Visitor>
constexpr bool for_each_twist(Visitor&& visitor) {
  if constexpr (detail::has_blocks<N, orders::twisted_plain_changes>) {
    if (const auto* const pattern = detail::pattern_for<N, orders::twisted_plain_changes>(N)) {
      return detail::visit_twists_by_blocks<N>(*pattern, visitor);
    }
  }
  for (detail::walker<N, orders::twisted_plain_changes> g; g.next();) {
    if (!detail::go_on(visitor, g.last_move())) return false;
  }
  return true;
}

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
