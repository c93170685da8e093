#pragma once

// Turns the elements of a square matrix, given row by row, into a signed permutation.

#include <twisted/core/signed_permutation.hpp>
#include <twisted/text/result.hpp>

namespace twisted::detail {

// An element is classified as -1, 0, 1, or this value for anything else.
inline constexpr int not_a_unit = 2;

// What side_of() returns for a matrix that is not square. It is larger than any valid n.
inline constexpr std::size_t no_side = ~std::size_t{0};

// The side of a square with this many cells, or no_side if there is none up to max_size.
constexpr std::size_t side_of(std::size_t cells) noexcept {
  for (std::size_t side = 0; side <= max_size; ++side) {
    if (side * side == cells) return side;
  }
  return no_side;
}

// Takes the n * n elements one at a time, so that none has to be stored. After a call has returned
// false, only finish() may follow. The caller keeps the symbols, because an array here would force
// the other members out of registers.
template <std::size_t N>
class matrix_rows {
 public:
  // Takes the next element. `at` is the position to report if it causes an error.
  TWISTED_DETAIL_INLINE constexpr bool add(std::size_t column, int unit, std::size_t at) noexcept {
    if (unit == 0) return true;
    if (unit == not_a_unit) return fail(cause::not_unit_entry, at);
    if (symbol_ != 0) return fail(cause::crowded_row, at);
    if (taken_.has(column)) return fail(cause::repeated_column, at);
    taken_.add(column);
    symbol_ = static_cast<int>(column + 1) * unit;
    return true;
  }

  // Writes the symbol of the row that has just ended. `at` is the position of its first element.
  TWISTED_DETAIL_INLINE constexpr bool end_row(std::int8_t& symbol, std::size_t at) noexcept {
    if (symbol_ == 0) return fail(cause::empty_row, at);
    symbol = static_cast<std::int8_t>(symbol_);
    symbol_ = 0;
    return true;
  }

  // `p` holds what end_row() has written.
  TWISTED_DETAIL_INLINE constexpr result<signed_permutation<N>> finish(
      const signed_permutation<N>& p) const noexcept {
    if (failed_) return error_;
    return p;
  }

 private:
  TWISTED_DETAIL_INLINE constexpr bool fail(cause why, std::size_t at) noexcept {
    error_ = {why, at};
    failed_ = true;
    return false;
  }

  index_set<N> taken_;  // the columns that have had their unit
  int symbol_ = 0;      // the current row's symbol, or 0 if it has had no unit yet
  bool failed_ = false;
  input_error error_{};
};

}  // namespace twisted::detail
