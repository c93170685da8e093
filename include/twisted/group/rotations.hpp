#pragma once

#include <twisted/core/detail/prologue.hpp>

#include <twisted/generate/table.hpp>

namespace twisted {
namespace detail {

// Both twists have determinant -1, so the rotations are the even ranks.
template <std::size_t N>
struct rotation_source {
  static constexpr std::size_t size = (table<N>.size() + 1) / 2;
  static constexpr std::size_t piece_size = 1024;

  const signed_permutation<N>* at = table<N>.data();

  constexpr signed_permutation<N> next() noexcept { return (at += 2)[-2]; }
};

template <std::size_t N>
constexpr auto make_rotations() {
  if constexpr (N == 0 || N > row_table_limit) {
    return table<N>;  // The one empty rotation, or the table's own error.
  } else {
    return all_values<rotation_source<N>>();
  }
}

}  // namespace detail

/// The signed permutations of determinant +1, as a `std::array`: `rotations<N>[k]` has rank 2k.
template <std::size_t N>
inline constexpr auto rotations = detail::make_rotations<N>();

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
