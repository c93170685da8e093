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

// Takes the n * n elements one at a time, so that none has to be stored. It keeps the first error.
template <std::size_t N>
class matrix_rows {
 public:
  constexpr explicit matrix_rows(std::size_t n) noexcept
      : p_{blank_entry<signed_permutation<N>>(n)} {}

  // Takes the next element. `at` is the position to report if it causes an error.
  constexpr void add(int unit, std::size_t at) noexcept {
    if (failed_) return;
    if (column_ == 0) row_at_ = at;
    if (unit != 0) {
      if (unit == not_a_unit) return fail(cause::not_unit_entry, at);
      if (symbol_ != 0) return fail(cause::crowded_row, at);
      if (taken_[column_]) return fail(cause::repeated_column, at);
      taken_[column_] = true;
      symbol_ = static_cast<int>(column_ + 1) * unit;
    }
    ++column_;
    if (column_ == p_.size()) end_row();
  }

  constexpr result<signed_permutation<N>> finish() const noexcept {
    if (failed_) return error_;
    return p_;
  }

 private:
  constexpr void end_row() noexcept {
    if (symbol_ == 0) return fail(cause::empty_row, row_at_);
    p_.detail_symbols[row_] = static_cast<std::int8_t>(symbol_);
    symbol_ = 0;
    column_ = 0;
    ++row_;
  }

  constexpr void fail(cause why, std::size_t at) noexcept {
    error_ = {why, at};
    failed_ = true;
  }

  signed_permutation<N> p_;
  bool taken_[at_least_one(most_symbols(N))]{};  // whether each column has had its unit
  bool failed_ = false;
  int symbol_ = 0;  // the current row's symbol, or 0 if it has had no unit yet
  std::size_t row_ = 0;
  std::size_t column_ = 0;
  std::size_t row_at_ = 0;  // the position of the current row's first element
  input_error error_{};
};

}  // namespace twisted::detail
