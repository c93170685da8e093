#pragma once

// The twists of twisted plain changes in closed form. The order is 2^n rows of n! entries: each row
// makes the same n! - 1 2-twists, and then one 1-twist of its own.

#include <twisted/core/detail/twist_type.hpp>

namespace twisted::detail {

// Where the k-th 2-twist of a row falls, from k = 1. The largest symbol makes every move but each
// n-th; that one belongs to the row for n - 1, shifted by one if the largest waits on the left.
constexpr std::size_t sweep_position(std::size_t n, std::size_t k) noexcept {
  std::size_t shift = 0;
  for (; k % n == 0; --n) shift += (k /= n) % 2;
  return shift + (k / n % 2 == 0 ? n - 1 - k % n : k % n - 1);
}

// The symbol that is 1-twisted at the end of `row`: n, n - 1, n, n - 2, ... and at the very end 1.
constexpr std::size_t closing_symbol(std::size_t n, std::size_t row) noexcept {
  for (; row % 2 == 1 && n > 1; row /= 2) --n;
  return n;
}

// Odd rows end at 1 2 3 ... n, and even rows at 2 1 3 ... n.
constexpr std::size_t closing_position(std::size_t n, std::size_t row) noexcept {
  return n == 2 && row % 2 == 0 ? 0 : closing_symbol(n, row) - 1;
}

// The 2-twists of a row. They read the same backwards, so every row has the same.
template <std::size_t N>
inline constexpr auto row_twists = [] {
  std::array<twist, factorial(N) - 1> twists{};
  std::size_t k = 0;
  for (twist& t : twists) t = {unchecked{}, sweep_position(N, ++k), 2};
  return twists;
}();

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
