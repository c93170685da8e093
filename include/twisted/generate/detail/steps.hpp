#pragma once

// The traversal of for_each, for_each_twist and fill, wherever they do not use blocks.

#include <span>

#include <twisted/core/detail/visit.hpp>
#include <twisted/generate/detail/between_sweeps.hpp>
#include <twisted/generate/detail/blocks/shape.hpp>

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

// The entry as a visitor sees it: a reference, or a span for a run-time n.
template <std::size_t N, class Entry>
constexpr decltype(auto) as_visited(const Entry& entry) noexcept {
  if constexpr (N == std::dynamic_extent) {
    return std::span{entry.data(), entry.size()};
  } else {
    return (entry);
  }
}

// A symbol after a move has turned it over. Plain changes has no signs, and leaves it as it was.
template <order Order>
constexpr std::int8_t turned(std::int8_t symbol) noexcept {
  return Order::symbols == alphabet::permutation ? symbol : opposite(symbol);
}

// Makes a twist of length 1 or 2.
template <order Order>
TWISTED_DETAIL_INLINE constexpr void make_twist(std::int8_t* symbols, twist t) noexcept {
  std::int8_t* const at = symbols + t.position;
  const std::int8_t held = at[0];
  if (t.length == 2) [[likely]] {
    at[0] = turned<Order>(at[1]);
    at[1] = turned<Order>(held);
  } else {
    at[0] = turned<Order>(held);
  }
}

// Calls step() `steps` times, or until it returns false. It makes two calls in each iteration,
// because taken branches limit the speed of a cheap visitor.
template <std::predicate Step>
TWISTED_DETAIL_INLINE constexpr bool repeat(std::size_t steps, Step step) {
  for (std::size_t pairs = steps / 2; pairs != 0; --pairs, stay_scalar()) {
    if (!step()) return false;
    if (!step()) return false;
  }
  return steps % 2 == 0 || step();
}

// The tuned path for the two plain changes, which makes each sweep in a plain loop. A move is given
// as a twist, even where the order has no signs.
template <std::size_t N, order Order, integer Rank, class Visit>
constexpr bool visit_by_sweeps(std::size_t n, const Rank& first, auto limit, const Visit& visit) {
  auto entry = blank_entry<entry_t<N, Order>>(n);
  unrank_by_digits<N, Order>(first, writable(entry));
  const Rank sweep = first / static_cast<Rank>(n);
  between_sweeps<N, Order> turns{n};
  turns.seek(sweep);

  const std::size_t last = entry.size() - 1;
  std::int8_t* const symbols = entry.detail_symbols;
  // The largest symbol goes left in the even sweeps, and right in the odd ones.
  std::ptrdiff_t stride = sweep % Rank{2} == Rank{0} ? -1 : 1;
  std::size_t to_go =
      last - static_cast<std::size_t>(static_cast<Rank>(first % static_cast<Rank>(n)));
  std::int8_t* at = symbols + (stride < 0 ? to_go : last - to_go);
  std::int8_t largest = 0;  // *at. Loading that would wait for its store at every step.

  const auto step = [&]() TWISTED_DETAIL_INLINE {
    largest = turned<Order>(largest);
    *at = turned<Order>(at[stride]);
    at += stride;
    *at = largest;
    const auto position = static_cast<std::size_t>(at - symbols - (stride < 0 ? 0 : 1));
    return visit(as_visited<N>(entry), twist{unchecked{}, position, 2});
  };
  for (twist between; visit(as_visited<N>(entry), between); stride = -stride, to_go = last) {
    largest = *at;
    const std::size_t allowed = limit.take(to_go + 1);  // the sweep, and the move after it
    const std::size_t steps = smaller(allowed, to_go);
    if (!detail::repeat(steps, step)) return false;
    if (allowed == steps) return true;

    between = turns.next(stride < 0 ? 1 : 0);
    if (between.length == 0) return true;
    make_twist<Order>(symbols, between);
  }
  return false;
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
