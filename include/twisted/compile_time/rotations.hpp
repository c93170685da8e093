#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/compile_time/tables.hpp>

namespace twisted {
namespace detail {

// Both twists have determinant -1, so the rotations are the even ranks. A call for each would be
// most of the cost, so a call gives as many as there are at n = 3.
template <std::size_t N>
struct even_ranks {
  static constexpr std::size_t count = (table<N>.size() + 1) / 2;
  static constexpr std::size_t run = smaller<std::size_t>(count, 24);

  constexpr auto operator()(std::size_t k) const noexcept {
    return [from = table<N>.data() + 2 * run * k]<std::size_t... I>(std::index_sequence<I...>) {
      return run_of<signed_permutation<N>, run>{{from[2 * I]...}};
    }(std::make_index_sequence<run>{});
  }
};

template <std::size_t N>
constexpr auto make_rotations() {
  if constexpr (N == 0 || N > row_table_limit) {
    return table<N>;  // The one empty rotation, or the table's own error.
  } else {
    using even = even_ranks<N>;
    return all_values<values_by_index<even::count / even::run, even, 120>,
                      std::array<signed_permutation<N>, even::count>>();
  }
}

}  // namespace detail

/// The signed permutations of determinant +1, as a `std::array`: `rotations<N>[k]` has rank 2k.
template <std::size_t N>
inline constexpr auto rotations = detail::make_rotations<N>();

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
