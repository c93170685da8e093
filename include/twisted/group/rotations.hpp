#pragma once

#include <twisted/generate/table.hpp>

namespace twisted {
namespace detail {

// Both twists have determinant -1, so the rotations are the even ranks.
template <std::size_t N>
struct rotation_source {
  using value_type = signed_permutation<N>;
  static constexpr std::size_t size = (table<N>.size() + 1) / 2;
  static constexpr std::size_t piece_size = 4096;

  template <std::size_t Index>
  static constexpr void write(value_type* out, std::size_t length) {
    const value_type* const from = table<N>.data() + 2 * Index * piece_size;
    for (std::size_t k = 0; k < length; ++k) out[k] = from[2 * k];
  }
};

template <std::size_t N>
constexpr auto make_rotations() {
  if constexpr (N == 0 || N > row_table_limit) {
    return table<N>;  // The one empty rotation, or the table's own error.
  } else {
    return tabulate<std::array<signed_permutation<N>, rotation_source<N>::size>,
                    rotation_source<N>>();
  }
}

}  // namespace detail

/// The signed permutations of determinant +1, as a `std::array`: `rotations<N>[k]` has rank 2k.
template <std::size_t N>
inline constexpr auto rotations = detail::make_rotations<N>();

}  // namespace twisted
