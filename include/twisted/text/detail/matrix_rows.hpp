#pragma once

// Turns the entries of a square matrix, row by row, into the signed permutation that it is.

#include <twisted/core/signed_permutation.hpp>
#include <twisted/text/result.hpp>

namespace twisted::detail {

// An entry is -1, 0, 1, or this.
inline constexpr int not_a_unit = 2;

struct matrix_entry {
  int unit;
  std::size_t position;  // for an error
};

// entry_at(row * n + column) is a matrix_entry.
template <std::size_t N>
constexpr result<signed_permutation<N>> read_rows(
    std::size_t n, const std::invocable<std::size_t> auto& entry_at) {
  auto p = blank_entry<signed_permutation<N>>(n);
  bool taken[room_for(smaller(N, max_size))]{};
  for (std::size_t row = 0; row != p.size(); ++row) {
    int symbol = 0;
    for (std::size_t column = 0; column != p.size(); ++column) {
      const auto [unit, at] = entry_at(row * n + column);
      if (unit == 0) continue;
      if (unit == not_a_unit) return input_error{cause::not_unit_entry, at};
      if (symbol != 0) return input_error{cause::crowded_row, at};
      if (std::exchange(taken[column], true)) return input_error{cause::repeated_column, at};
      symbol = static_cast<int>(column + 1) * unit;
    }
    if (symbol == 0) return input_error{cause::empty_row, entry_at(row * n).position};
    p.detail_symbols[row] = static_cast<std::int8_t>(symbol);
  }
  return p;
}

}  // namespace twisted::detail
