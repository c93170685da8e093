#pragma once

// In both orders below, one move changes one Gray digit by one at most, and some move always lowers
// one. So the fewest moves from the identity is the sum of an entry's Gray digits.

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/visit.hpp>
#include <twisted/group/product.hpp>
#include <twisted/orders/coxeter_changes.hpp>
#include <twisted/orders/twisted_plain_changes.hpp>
#include <twisted/symmetry/detail/vector_cycles.hpp>

namespace twisted {
namespace detail {

template <order Order, std::size_t N>
constexpr std::size_t digit_sum(const signed_permutation<N>& p) {
  int digits[room_for(Order::digits(smaller(N, max_size)))]{};
  const std::span<int> used{digits, Order::digits(p.size())};
  Order::to_digits({p.data(), p.size()}, used);
  std::size_t sum = 0;
  for (const int digit : used) sum += static_cast<std::size_t>(digit);
  return sum;
}

// Moves act on the left, so those that take this to the identity take p to q.
template <permutation_like P, permutation_like Q>
constexpr auto left_over(const P& p, const Q& q, const char* rule) {
  require(p.size() == q.size(), rule);
  return as_permutation(p) * twisted::inverse(q);
}

}  // namespace detail

/// The fewest `coxeter_move`s from the identity to `p`. O(n^2).
template <detail::permutation_like P>
[[nodiscard]] constexpr std::size_t coxeter_length(const P& p) {
  if constexpr (detail::fits_a_vector<detail::extent_of<P>>) {
    if (!std::is_constant_evaluated() && detail::can_shuffle())
      return detail::vector_coxeter_length(p);
  }
  return detail::digit_sum<orders::coxeter_changes>(detail::as_permutation(p));
}

/// The fewest 1-twists and 2-twists from `p` to `q`. O(n).
template <detail::permutation_like P, detail::same_size_as<P> Q>
[[nodiscard]] constexpr std::size_t twist_distance(const P& p, const Q& q) {
  return detail::digit_sum<orders::twisted_plain_changes>(
      detail::left_over(p, q, "twisted::twist_distance: the sizes must be the same"));
}

/// Calls `visitor(twist)` along one such shortest way. A visitor that returns `bool` stops on
/// false, and so does this.
template <detail::permutation_like P, detail::same_size_as<P> Q,
          std::invocable<const twist&> Visitor>
constexpr bool for_each_twist_between(const P& p, const Q& q, Visitor&& visitor) {
  auto rest =
      detail::left_over(p, q, "twisted::for_each_twist_between: the sizes must be the same");
  std::int8_t* const at = rest.detail_symbols;
  // An insertion sort, each of whose 2-twists undoes one inversion.
  for (std::size_t next = 1; next < rest.size(); ++next) {
    for (std::size_t i = next; i != 0 && at[i - 1] * at[i - 1] > at[i] * at[i]; --i) {
      at[i] = detail::opposite(std::exchange(at[i - 1], detail::opposite(at[i])));
      if (!detail::go_on(visitor, twist{detail::unchecked{}, i - 1, 2})) return false;
    }
  }
  for (std::size_t i = 0; i != rest.size(); ++i) {
    if (at[i] < 0 && !detail::go_on(visitor, twist{detail::unchecked{}, i, 1})) return false;
  }
  return true;
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
