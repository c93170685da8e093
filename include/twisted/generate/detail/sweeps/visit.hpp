#pragma once

// The sweep path (see between.hpp) for for_each, for_each_twist and fill. Its plain twin is the
// loop over a walker in generate/detail/steps.hpp.

#include <span>

#include <twisted/generate/detail/sweeping_order.hpp>
#include <twisted/generate/detail/sweeps/between.hpp>

namespace twisted::detail {

// A symbol after a move has turned it over. Plain changes has no signs, and leaves it as it was.
template <order Order>
constexpr std::int8_t turned(std::int8_t symbol) noexcept {
  return is_twisted<Order> ? opposite(symbol) : symbol;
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
TWISTED_DETAIL_INLINE constexpr bool repeat_in_pairs(std::size_t steps, Step step) {
  for (std::size_t pairs = steps / 2; pairs != 0; --pairs, stay_scalar()) {
    if (!step()) return false;
    if (!step()) return false;
  }
  return steps % 2 == 0 || step();
}

// Does what visit_steps() does, but gives each move as a twist, even where the order has no signs.
template <std::size_t N, order Order, integer Rank, class Visit>
constexpr bool visit_by_sweeps(std::size_t n, const Rank& first, auto limit, const Visit& visit) {
  auto entry = blank_entry<entry_t<N, Order>>(n);
  unrank_by_digits<N, Order>(first, writable(entry));
  const Rank sweep = first / static_cast<Rank>(n);
  walker<N, Order> slower{n, swept_digits};
  between_sweeps turns{slower};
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
    if (!detail::repeat_in_pairs(steps, step)) return false;
    if (allowed == steps) return true;

    between = turns.next(stride < 0 ? 1 : 0);
    if (between.length == 0) return true;
    make_twist<Order>(symbols, between);
  }
  return false;
}

}  // namespace twisted::detail
