#pragma once

#include <twisted/core/detail/prologue.hpp>

#include <twisted/compile_time/tables.hpp>

namespace twisted {
namespace detail {

// A subscript of the std::array would be one more call for each entry.
template <std::size_t N>
inline constexpr const signed_permutation<N>* first_entry = table<N>.data();

// Both twists have determinant -1, so the rotations are the even ranks.
template <std::size_t N>
constexpr auto make_rotations() {
  if constexpr (N == 0 || N > row_table_limit) {
    return table<N>;  // The one empty rotation, or the table's own error.
  } else {
    return tabulate<table<N>.size() / 2>([](std::size_t k) { return first_entry<N>[2 * k]; },
                                         pieces_of<1024>);
  }
}

}  // namespace detail

/// The signed permutations of determinant +1, as a `std::array`: `rotations<N>[k]` has rank 2k.
template <std::size_t N>
inline constexpr auto rotations = detail::make_rotations<N>();

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
