#pragma once

// Walks a user's data through twisted plain changes, for for_each_arrangement.
//
// Plain loops make the twists of the largest symbol's sweeps; see between_sweeps.hpp.

#include <span>

#include <twisted/core/detail/visit.hpp>
#include <twisted/generate/detail/between_sweeps.hpp>
#include <twisted/platform/vectors.hpp>

namespace twisted::detail {

template <std::size_t N>
using twisting_walker = walker<N, orders::twisted_plain_changes>;

// The plain twin of arrange_by_sweeps(). `make(twist, entry)` must apply the twist to the data,
// which brings it to that entry. A last twist, which is not visited, restores the data.
template <std::size_t N, class Visitor>
constexpr bool arrange_by_steps(std::size_t n, Visitor& visitor, const auto& make) {
  twisting_walker<N> ahead{n};
  if (!call_visitor(visitor, twist{})) return false;
  while (ahead.next()) {
    make(ahead.last_move(), ahead.entry());
    if (!call_visitor(visitor, ahead.last_move())) return false;
  }
  if (n != 0) make(twist{unchecked{}, 0, 1}, twisting_walker<N>{n}.entry());
  return true;
}

// For data that holds the most negative integer. Negating that twice does not give it back, so each
// element is taken from a copy of the original.
template <integer T, std::size_t N, class Visitor>
constexpr bool arrange_from_copy(std::span<T, N> data, Visitor& visitor) {
  T original[at_least_one(most_symbols(N))]{};
  for (std::size_t i = 0; i != data.size(); ++i) original[i] = data[i];
  return arrange_by_steps<N>(data.size(), visitor, [&](twist t, const auto& entry) {
    for (std::size_t i = t.position; i < data.size() && i - t.position < t.length; ++i) {
      const T value = original[magnitude(entry[i]) - 1];
      data[i] = entry[i] < 0 ? negate_function{}(value) : value;
    }
  });
}

// Writes the negatives of two numbers to at[0] and at[1]. Stores limit the speed of a loop of
// 2-twists, so it uses a single store where it can.
template <class T, class Negate>
  requires std::is_arithmetic_v<T>
TWISTED_DETAIL_INLINE constexpr void store_negated(T* at, T first, T second, Negate& negation) {
  if constexpr (std::floating_point<T> && std::same_as<Negate, negate_function>) {
    if (!__builtin_is_constant_evaluated()) return store_negatives(at, first, second);
  }
  at[0] = detail::negated(first, negation);
  at[1] = detail::negated(second, negation);
}

// Makes a 2-twist of at[0] and at[1].
template <std::movable T, class Negate>
TWISTED_DETAIL_INLINE constexpr void twist_pair(T* at, Negate& negation) {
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
  between_sweeps<N, orders::twisted_plain_changes> turns{n};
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

template <std::movable T, std::size_t N, class Visitor, class Negate>
constexpr bool arrange(std::span<T, N> data, Visitor& visitor, Negate& negation) {
  if constexpr (N >= least_size_for_sweeps) {
    if (data.size() >= least_size_for_sweeps) return arrange_by_sweeps(data, visitor, negation);
  }
  if constexpr (N < least_size_for_sweeps || N == std::dynamic_extent) {
    return arrange_by_steps<N>(data.size(), visitor, [&](twist t, const auto& /*entry*/) {
      apply_function{}(t, data, [&](T value) { return detail::negated(value, negation); });
    });
  }
  return false;
}

}  // namespace twisted::detail
