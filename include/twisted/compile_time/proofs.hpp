#pragma once

// Questions about a whole order. In a constant expression, a lambda that captures nothing is tried
// in pieces, and so reaches 65,536 entries at the compilers' default limits. At run time any
// callable will do, at any n.

#include <twisted/platform/prologue.hpp>

#include <optional>

#include <twisted/compile_time/assertions.hpp>
#include <twisted/compile_time/detail/search.hpp>

namespace twisted {

/// An entry, and its rank.
template <std::size_t N, order Order = orders::twisted_plain_changes>
struct counterexample {
  std::uint64_t rank;
  entry_t<N, Order> permutation;
  friend constexpr bool operator==(const counterexample&, const counterexample&) = default;
};

/// The first entry for which `predicate` is false, if any.
template <std::size_t N, class Order = orders::twisted_plain_changes,
          detail::entry_predicate<N, Order> Predicate = Order, std::size_t Calls = 0>
[[nodiscard]] constexpr auto find_counterexample(Predicate predicate,
                                                 detail::piece_choice<Calls> /*pieces*/ = {}) {
  using named = detail::order_named<Order>;
  std::optional<counterexample<N, named>> found;
  const std::uint64_t rank =
      detail::tally<detail::entry_cases<N, named>, detail::tally_of::those_before_a_failure, Calls>(
          predicate,
          [&](const auto& entry) { found = std::optional{counterexample<N, named>{0, entry}}; });
  if (found) found->rank = rank;
  return found;
}

/// Whether `predicate(entry)` is true of every entry.
template <std::size_t N, class Order = orders::twisted_plain_changes,
          detail::entry_predicate<N, Order> Predicate = Order, std::size_t Calls = 0>
[[nodiscard]] constexpr bool holds_for_all(Predicate predicate,
                                           detail::piece_choice<Calls> /*pieces*/ = {}) {
  return detail::all_hold<detail::entry_cases<N, detail::order_named<Order>>, Calls>(predicate);
}

/// Whether `predicate(p, q)` is true of every ordered pair of entries.
template <std::size_t N, order Order = orders::twisted_plain_changes,
          detail::pair_predicate<N, Order> Predicate, std::size_t Calls = 0>
[[nodiscard]] constexpr bool holds_for_all_pairs(Predicate predicate,
                                                 detail::piece_choice<Calls> /*pieces*/ = {}) {
  return detail::all_hold<detail::pair_cases<N, Order>, Calls>(predicate);
}

/// Whether `predicate(before, move, after)` is true of every step, and of one that closes a cycle.
template <std::size_t N, order Order = orders::twisted_plain_changes,
          detail::step_predicate<N, Order> Predicate, std::size_t Calls = 0>
[[nodiscard]] constexpr bool holds_for_all_steps(Predicate predicate,
                                                 detail::piece_choice<Calls> /*pieces*/ = {}) {
  return detail::all_hold<detail::step_cases<N, Order>, Calls>(predicate);
}

/// How many entries satisfy `predicate`.
template <std::size_t N, order Order = orders::twisted_plain_changes,
          detail::entry_predicate<N, Order> Predicate, std::size_t Calls = 0>
[[nodiscard]] constexpr std::uint64_t count_where(Predicate predicate,
                                                  detail::piece_choice<Calls> /*pieces*/ = {}) {
  return detail::tally<detail::entry_cases<N, Order>, detail::tally_of::all_that_hold, Calls>(
      predicate, [](const auto& /*entry*/) {});
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
