#pragma once

// The twists of twisted plain changes, in closed form.
//
// The order is 2^n rows of n! entries. Every row makes the same n! - 1 2-twists, which are the
// swaps of plain changes, and then one 1-twist of its own. For n = 3 the 2-twists are at the
// positions 1, 0, 1, 0, 1, and the eight rows close by negating the symbols 3, 2, 3, 1, 3, 2, 3, 1.

#include <twisted/core/twist_type.hpp>

namespace twisted::detail {

// The position of the k-th 2-twist of a row, for 1 <= k < n!.
constexpr std::size_t sweep_position(std::size_t n, std::size_t k) noexcept {
  // Symbol n makes every move but each n-th. That one is a move of the row for n - 1, shifted one
  // place if n is waiting on the left, as it is after an odd number of sweeps.
  std::size_t shift = 0;
  for (; k % n == 0; --n) {
    k /= n;
    shift += k % 2;
  }
  const bool leftwards = (k / n) % 2 == 0;
  return shift + (leftwards ? n - 1 - k % n : k % n - 1);
}

// The symbol that is 1-twisted at the end of `row`: n, n - 1, n, n - 2, ... and at the very end 1.
// This is the ruler sequence for n twos, counted down from n.
constexpr std::size_t closing_symbol(std::size_t n, std::size_t row) noexcept {
  for (; row % 2 == 1 && n > 1; row /= 2) --n;
  return n;
}

// Where that symbol stands. Apart from signs, odd rows end at 1 2 3 ... n, and even rows at
// 2 1 3 ... n. An even row closes with symbol n, so that swap matters only for n = 2.
constexpr std::size_t closing_position(std::size_t n, std::size_t row) noexcept {
  return n == 2 && row % 2 == 0 ? 0 : closing_symbol(n, row) - 1;
}

// The twist that leads on from rank k, for n >= 1.
constexpr twist twist_after(std::size_t n, std::size_t k) noexcept {
  const std::size_t place = (k + 1) % factorial(n);
  if (place == 0) return {unchecked{}, closing_position(n, k / factorial(n)), 1};
  return {unchecked{}, sweep_position(n, place), 2};
}

// The 2-twists of a row. They read the same backwards, which is why every row has the same ones.
template <std::size_t N>
inline constexpr auto row_twists = [] {
  std::array<twist, factorial(N) - 1> twists{};
  std::size_t k = 0;
  for (twist& t : twists) t = {unchecked{}, sweep_position(N, ++k), 2};
  return twists;
}();

// The bytes of changes<N>, made by copying those 2-twists into every row.
template <std::size_t N, std::size_t... Row>
constexpr auto changes_by_rows(std::index_sequence<Row...> /*rows*/) {
  struct row {
    std::array<twist, factorial(N) - 1> sweeps;
    twist closing;
  };
  return std::array<row, sizeof...(Row)>{
      {{row_twists<N>, {unchecked{}, closing_position(N, Row), 1}}...}};
}

}  // namespace twisted::detail
