#pragma once

// The traversal of for_each, for_each_twist and fill, wherever they do not use blocks.

#include <twisted/generate/detail/sweeping_order.hpp>
#include <twisted/generate/detail/sweeps/visit.hpp>
#include <twisted/generate/detail/walker.hpp>

namespace twisted::detail {

// The two kinds of limit on a walk. take(k) returns how many of the next k steps may be made.

struct to_the_end {
  static constexpr std::size_t take(std::size_t steps) noexcept { return steps; }
};

template <std::unsigned_integral Count>
struct at_most {
  Count left;

  constexpr std::size_t take(std::size_t steps) noexcept {
    const Count taken = left < steps ? left : static_cast<Count>(steps);
    left -= taken;
    return static_cast<std::size_t>(taken);
  }
};

// The limit for a number of steps of any type. No program lives to make 2^64 of them.
template <integer Count>
constexpr auto limit_of(const Count& steps) {
  using word = std::conditional_t<at_most_64_bits<Count>, widened<Count>, std::uint64_t>;
  return at_most<word>{static_cast<word>(saturated(steps))};
}

// Calls visit(entry, move) from rank `first`, with the move that led to the entry, until `limit` or
// the order ends. The first move is a default one. Returns false as soon as `visit` does.
template <std::size_t N, order Order, integer Rank, class Limit, class Visit>
constexpr bool visit_steps(std::size_t n, const Rank& first, Limit limit, const Visit& visit) {
  // A microcontroller has no flash to spare for the tuned path.
  if constexpr (is_sweeping_order<Order> && N >= least_size_for_sweeps && is_64_bit_target) {
    if (N != std::dynamic_extent || n >= least_size_for_sweeps)
      return detail::visit_by_sweeps<N, Order>(n, first, limit, visit);
  }
  walker<N, Order> g{n};
  // Only a range needs the order to have an unrank.
  if constexpr (!std::same_as<Limit, to_the_end>) g.seek(first);
  do {
    if (!visit(g.current(), g.last_move())) return false;
  } while (limit.take(1) != 0 && g.next());
  return true;
}

}  // namespace twisted::detail
