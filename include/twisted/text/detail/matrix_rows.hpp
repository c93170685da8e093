#pragma once

// Turns the entries of a square matrix, row by row, into the signed permutation that it is.

#include <twisted/core/signed_permutation.hpp>
#include <twisted/text/result.hpp>

namespace twisted::detail {

// An entry is -1, 0, 1, or this.
inline constexpr int not_a_unit = 2;

// The side of a square of so many cells, or `dynamic` if there is none.
constexpr std::size_t side_of(std::size_t cells) noexcept {
  for (std::size_t side = 0; side <= max_size; ++side) {
    if (side * side == cells) return side;
  }
  return dynamic;
}

// Takes the n * n entries in turn, so that none need be stored, and keeps the first error.
template <std::size_t N>
class matrix_rows {
 public:
  constexpr explicit matrix_rows(std::size_t n) noexcept
      : p_{blank_entry<signed_permutation<N>>(n)} {}

  // `at` is the position for an error.
  constexpr void add(int unit, std::size_t at) noexcept {
    if (failed_) return;
    if (column_ == 0) row_at_ = at;
    if (unit != 0) {
      if (unit == not_a_unit) return fail(cause::not_unit_entry, at);
      if (symbol_ != 0) return fail(cause::crowded_row, at);
      if (std::exchange(taken_[column_], true)) return fail(cause::repeated_column, at);
      symbol_ = static_cast<int>(column_ + 1) * unit;
    }
    if (++column_ != p_.size()) return;
    if (symbol_ == 0) return fail(cause::empty_row, row_at_);
    p_.detail_symbols[row_++] = static_cast<std::int8_t>(std::exchange(symbol_, 0));
    column_ = 0;
  }

  constexpr result<signed_permutation<N>> finish() const noexcept {
    if (failed_) return error_;
    return p_;
  }

 private:
  constexpr void fail(cause why, std::size_t at) noexcept {
    error_ = {why, at};
    failed_ = true;
  }

  signed_permutation<N> p_;
  bool taken_[room_for(smaller(N, max_size))]{};
  bool failed_ = false;
  int symbol_ = 0;
  std::size_t row_ = 0;
  std::size_t column_ = 0;
  std::size_t row_at_ = 0;
  input_error error_{};
};

}  // namespace twisted::detail
