#pragma once

// Twisted plain changes on a user's data. All but every n-th twist carries the largest symbol one
// place further in its sweep, and all but every (n - 1)-th of the rest does that for the next
// largest. Plain loops make those, and the engine only the remainder.

#include <twisted/core/detail/visit.hpp>
#include <twisted/generate/detail/walker.hpp>
#include <twisted/platform/vectors.hpp>

namespace twisted::detail {

template <std::size_t N>
using twisting_walker = walker<N, orders::twisted_plain_changes>;

// The plain twin of arrange(). `make(twist, entry)` brings the data to that entry.
template <std::size_t N, class Visitor>
constexpr bool arrange_by_steps(std::size_t n, Visitor& visitor, const auto& make) {
  twisting_walker<N> ahead{n};
  if (!go_on(visitor, twist{})) return false;
  while (ahead.next()) {
    make(ahead.last_move(), ahead.entry());
    if (!go_on(visitor, ahead.last_move())) return false;
  }
  if (n != 0) make(twist{unchecked{}, 0, 1}, twisting_walker<N>{n}.entry());
  return true;
}

// For data with the most negative integer, which two saturating negations would not give back.
template <integer T, std::size_t N, class Visitor>
constexpr bool arrange_from_copy(std::span<T, N> data, Visitor& visitor) {
  T original[room_for(smaller(N, max_size))]{};
  for (std::size_t i = 0; i != data.size(); ++i) original[i] = data[i];
  return arrange_by_steps<N>(data.size(), visitor, [&](twist t, const auto& entry) {
    for (std::size_t i = t.position; i < data.size() && i - t.position < t.length; ++i) {
      const T value = original[magnitude(entry[i]) - 1];
      data[i] = entry[i] < 0 ? negate(value) : value;
    }
  });
}

// Writes the negatives of two numbers to at[0] and at[1]. A loop of 2-twists is bound by its
// stores.
template <class T, class Negate>
  requires std::is_arithmetic_v<T>
TWISTED_DETAIL_INLINE constexpr void store_negated(T* at, T first, T second, Negate& negation) {
  if constexpr (std::floating_point<T> && std::same_as<Negate, negate_function>) {
    if (!__builtin_is_constant_evaluated()) return store_negatives(at, first, second);
  }
  at[0] = detail::negated(first, negation);
  at[1] = detail::negated(second, negation);
}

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

// A number that sweeps stays in a register: loading it back would wait for its store at every step.
template <std::movable T>
constexpr auto copy_to_carry([[maybe_unused]] const T& element) noexcept {
  if constexpr (std::is_arithmetic_v<T>) {
    return element;
  } else {
    return 0;
  }
}

// Carries the element at one end to the other.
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
    return go_on(visitor, twist{unchecked{}, Leftwards ? to : from, 2});
  };
  if constexpr (N <= 16) {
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
  twisting_walker<N> slower{n, 2};
  std::size_t swept = 0;  // how far the next largest symbol has gone
  bool returning = false;
  auto carried = detail::copy_to_carry(x[n - 1]);
  // The twist between two sweeps. `shift` is 1 where the largest symbol waits on the left.
  const auto between_sweeps = [&](std::size_t shift) TWISTED_DETAIL_INLINE {
    twist t;
    if (swept != n - 2) [[likely]] {
      t = {unchecked{}, (returning ? swept : n - 3 - swept) + shift, 2};
      ++swept;
    } else {
      if (!slower.next()) return t;
      swept = 0;
      returning = !returning;
      // A row ends with both symbols at home, so its 1-twist is not shifted.
      t = {unchecked{}, slower.last_move().position + shift + (returning ? 1U : 0U),
           slower.last_move().length};
    }
    assume(t.position + std::size_t{t.length} <= n);
    if (t.length == 2) {
      detail::twist_pair(x + t.position, negation);
    } else {
      x[t.position] = detail::negated(x[t.position], negation);
      carried = detail::copy_to_carry(x[n - 1]);
    }
    return t;
  };
  for (twist t; go_on(visitor, t) && sweep_data<true>(data, carried, visitor, negation) &&
                go_on(visitor, between_sweeps(1)) &&
                sweep_data<false>(data, carried, visitor, negation);) {
    t = between_sweeps(0);
    if (t.length != 0) continue;
    x[0] = detail::negated(x[0], negation);
    return true;
  }
  return false;
}

template <std::movable T, std::size_t N, class Visitor, class Negate>
constexpr bool arrange(std::span<T, N> data, Visitor& visitor, Negate& negation) {
  if constexpr (N >= 4) {
    if (data.size() >= 4) return arrange_by_sweeps(data, visitor, negation);
  }
  if constexpr (N < 4 || N == std::dynamic_extent) {
    return arrange_by_steps<N>(data.size(), visitor, [&](twist t, const auto& /*entry*/) {
      apply(t, data, [&](T value) { return detail::negated(value, negation); });
    });
  }
  return false;
}

}  // namespace twisted::detail
