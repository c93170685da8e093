#pragma once

// The sweep path (see between.hpp) for for_each_arrangement. Its plain twin is arrange_by_steps(),
// in generate/detail/arrangements.hpp.

#include <span>

#include <twisted/core/detail/visit.hpp>
#include <twisted/generate/detail/sweeps/between.hpp>
#include <twisted/platform/vectors.hpp>

namespace twisted::detail {

// Writes the negatives of two numbers to at[0] and at[1]. Stores limit the speed of a loop of
// 2-twists, so it uses a single store where it can.
template <class T, class Negate>
  requires std::is_arithmetic_v<T>
constexpr void store_negated(T* at, T first, T second, Negate& negation) {
  if constexpr (std::floating_point<T> && std::same_as<Negate, negate_function>) {
    if (!__builtin_is_constant_evaluated()) return store_negatives(at, first, second);
  }
  at[0] = detail::negated(first, negation);
  at[1] = detail::negated(second, negation);
}

// Makes a 2-twist of at[0] and at[1].
template <std::movable T, class Negate>
constexpr void twist_pair(T* at, Negate& negation) {
  if constexpr (std::is_arithmetic_v<T>) {
    store_negated(at, at[1], at[0], negation);
  } else {
    T held = detail::negated(at[0], negation);
    at[0] = detail::negated(at[1], negation);
    at[1] = std::move(held);
  }
}

// The element that sweeps is also kept in a local variable, if it is a number. Loading it back from
// the data would have to wait for its store at every step. Other types get an unused placeholder.
template <std::movable T>
constexpr auto copy_to_carry([[maybe_unused]] const T& element) noexcept {
  if constexpr (std::is_arithmetic_v<T>) {
    return element;
  } else {
    return 0;
  }
}

// Moves the element at one end to the other by n - 1 twists, and visits each. Returns false if the
// visitor stopped it.
template <bool Leftwards, std::movable T, std::size_t N, class Visitor, class Negate>
TWISTED_DETAIL_INLINE constexpr bool sweep_data(std::span<T, N> data,
                                                [[maybe_unused]] auto& carried, Visitor& visitor,
                                                Negate& negation) {
  T* const x = data.data();
  const std::size_t last = data.size() - 1;
  const auto step = [&](std::size_t k) TWISTED_DETAIL_INLINE {
    const std::size_t from = Leftwards ? last - k : k;
    const std::size_t to = Leftwards ? from - 1 : from + 1;
    if constexpr (std::is_arithmetic_v<T>) {
      store_negated(x + smaller(from, to), Leftwards ? carried : x[to], Leftwards ? x[to] : carried,
                    negation);
      carried = detail::negated(carried, negation);
    } else {
      detail::twist_pair(x + smaller(from, to), negation);
    }
    return call_visitor(visitor, twist{unchecked{}, Leftwards ? to : from, 2});
  };
  if constexpr (N <= unroll_limit) {
    return [&]<std::size_t... K>(std::index_sequence<K...>) TWISTED_DETAIL_INLINE {
      return (step(K) && ...);
    }(std::make_index_sequence<N - 1>{});
  } else {
    for (std::size_t k = 0; k != last; ++k) {
      if (!step(k)) return false;
    }
    return true;
  }
}

template <std::movable T, std::size_t N, class Visitor, class Negate>
constexpr bool arrange_by_sweeps(std::span<T, N> data, Visitor& visitor, Negate& negation) {
  const std::size_t n = data.size();
  T* const x = data.data();
  walker<N, orders::twisted_plain_changes> slower{n, swept_digits};
  between_sweeps turns{slower};
  auto carried = detail::copy_to_carry(x[n - 1]);
  // Makes the twist between two sweeps, and returns it, or twist{} at the end of the order.
  const auto turn = [&](std::size_t shift) TWISTED_DETAIL_INLINE {
    const twist t = turns.next(shift);
    if (t.length == 0) return t;
    assume(t.position + std::size_t{t.length} <= n);
    if (t.length == 2) {
      detail::twist_pair(x + t.position, negation);
    } else {
      x[t.position] = detail::negated(x[t.position], negation);
      carried = detail::copy_to_carry(x[n - 1]);
    }
    return t;
  };
  twist latest;
  do {
    if (!call_visitor(visitor, latest)) return false;
    if (!sweep_data<true>(data, carried, visitor, negation)) return false;
    if (!call_visitor(visitor, turn(1))) return false;
    if (!sweep_data<false>(data, carried, visitor, negation)) return false;
    latest = turn(0);
  } while (latest.length != 0);
  x[0] = detail::negated(x[0], negation);  // This closes the cycle, and so restores the data.
  return true;
}

}  // namespace twisted::detail
