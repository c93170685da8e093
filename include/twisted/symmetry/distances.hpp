#pragma once

// Shortest paths by the moves of coxeter_changes and of twisted_plain_changes. In both orders a
// move changes the sum of the Gray digits by at most one, and some move always lowers it. So that
// sum is the fewest moves from the identity.

#include <span>

#include <twisted/core/detail/visit.hpp>
#include <twisted/group/product.hpp>
#include <twisted/orders/coxeter_changes.hpp>
#include <twisted/orders/twisted_plain_changes.hpp>
#include <twisted/symmetry/detail/vector_cycles.hpp>

namespace twisted {
namespace detail {

template <order Order, std::size_t N>
constexpr std::size_t digit_sum(const signed_permutation<N>& p) {
  int digits[at_least_one(Order::digits(most_symbols(N)))]{};
  const std::span<int> used{digits, Order::digits(p.size())};
  Order::to_digits({p.data(), p.size()}, used);
  std::size_t sum = 0;
  for (const int digit : used) sum += static_cast<std::size_t>(digit);
  return sum;
}

// Returns p * inverse(q). Moves multiply on the left, so any moves that take this to the identity
// also take p to q.
template <permutation_like P, permutation_like Q>
constexpr auto left_over(const P& p, const Q& q, message_text rule) {
  require(p.size() == q.size(), rule);
  return as_permutation(p) * twisted::inverse(q);
}

}  // namespace detail

/// Returns the Coxeter length of `p`: the fewest `coxeter_move`s that lead from the identity to it.
/// Each such move swaps two neighbours or negates the last symbol. Some books negate the first
/// instead, and so get other lengths. It takes O(n^2) time. For example:
///
///     static_assert(coxeter_length(signed_permutation{-1, 2, 3, 4}) == 7);
template <detail::permutation_like P>
[[nodiscard]] constexpr std::size_t coxeter_length(const P& p) {
  if constexpr (detail::fits_a_vector<detail::extent_of<P>>) {
    if (!std::is_constant_evaluated() && detail::can_shuffle())
      return detail::vector_coxeter_length(p);
  }
  return detail::digit_sum<orders::coxeter_changes>(detail::as_permutation(p));
}

/// Returns the fewest twists of length 1 or 2 that lead from `p` to `q`, which must have the same
/// size. It takes O(n) time. For example:
///
///     static_assert(twist_distance(signed_permutation{1, 2}, signed_permutation{2, 1}) == 3);
template <detail::permutation_like P, detail::same_size_as<P> Q>
[[nodiscard]] constexpr std::size_t twist_distance(const P& p, const Q& q) {
  return detail::digit_sum<orders::twisted_plain_changes>(
      detail::left_over(p, q, "twisted::twist_distance: the sizes must be the same"));
}

/// Calls `visitor(twist)` for each twist of one shortest path from `p` to `q`, which must have the
/// same size. There are `twist_distance(p, q)` of them, each of length 1 or 2. Returns false if the
/// visitor stopped it by returning false.
template <detail::permutation_like P, detail::same_size_as<P> Q,
          std::invocable<const twist&> Visitor>
constexpr bool for_each_twist_between(const P& p, const Q& q, Visitor&& visitor) {
  auto rest =
      detail::left_over(p, q, "twisted::for_each_twist_between: the sizes must be the same");
  std::int8_t* const at = rest.detail_symbols;
  // An insertion sort by magnitude, in which each 2-twist removes one inversion. Comparing squares
  // ignores the signs.
  for (std::size_t next = 1; next < rest.size(); ++next) {
    for (std::size_t i = next; i != 0 && at[i - 1] * at[i - 1] > at[i] * at[i]; --i) {
      const std::int8_t left = at[i - 1];
      at[i - 1] = detail::opposite(at[i]);
      at[i] = detail::opposite(left);
      if (!detail::call_visitor(visitor, twist{detail::unchecked{}, i - 1, 2})) return false;
    }
  }
  for (std::size_t i = 0; i != rest.size(); ++i) {
    if (at[i] < 0 && !detail::call_visitor(visitor, twist{detail::unchecked{}, i, 1})) return false;
  }
  return true;
}

}  // namespace twisted
