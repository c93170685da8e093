#pragma once

#include <twisted/core/detail/prologue.hpp>

#include <twisted/core/detail/floating.hpp>
#include <twisted/core/signed_permutation.hpp>
#include <twisted/text/result.hpp>

namespace twisted {
namespace detail {

template <class T>
concept number = std::is_arithmetic_v<T> && !std::same_as<T, bool>;

template <number T>
constexpr bool is_near(T value, int target, T tolerance) noexcept {
  if constexpr (std::floating_point<T>) {
    const T off = value - static_cast<T>(target);
    return off <= tolerance && -off <= tolerance;
  } else {
    return (target >= 0 || std::is_signed_v<T>) && value == static_cast<T>(target);
  }
}

template <std::size_t N, class Rows, number T>
constexpr result<signed_permutation<N>> read_matrix(const Rows& m, const T& tolerance) {
  if constexpr (std::floating_point<T>) {
    require(is_finite(tolerance) && tolerance >= 0 && 2 * tolerance < 1,
            "twisted::from_matrix: the tolerance must be at least 0 and below 0.5");
  }
  signed_permutation<N> p;
  bool taken[room_for(N)]{};
  for (std::size_t row = 0; row != N; ++row) {
    int symbol = 0;
    for (std::size_t column = 0; column != N; ++column) {
      const std::size_t at = row * N + column;
      if (!is_finite(m[row][column])) return input_error{cause::not_unit_entry, at};
      const T value = m[row][column];
      if (is_near(value, 0, tolerance)) continue;
      const bool positive = is_near(value, 1, tolerance);
      if (!positive && !is_near(value, -1, tolerance))
        return input_error{cause::not_unit_entry, at};
      if (symbol != 0) return input_error{cause::crowded_row, at};
      if (std::exchange(taken[column], true)) return input_error{cause::repeated_column, at};
      symbol = static_cast<int>(column + 1) * (positive ? 1 : -1);
    }
    if (symbol == 0) return input_error{cause::empty_row, row * N};
    p.detail_symbols[row] = static_cast<std::int8_t>(symbol);
  }
  return p;
}

}  // namespace detail

/// The matrix m[row][column] for which m x == apply(p, x).
template <detail::number T = int, std::size_t N>
  requires(std::is_signed_v<T> && N <= max_size)
[[nodiscard]] constexpr std::array<std::array<T, N>, N> to_matrix(
    const signed_permutation<N>& p) noexcept {
  std::array<std::array<T, N>, N> m{};
  for (std::size_t row = 0; row != N; ++row) {
    m[row][detail::magnitude(p[row]) - 1] = p[row] > 0 ? T{1} : T{-1};
  }
  return m;
}

/// The permutation whose matrix is `m`, or why there is none. A floating entry may be off by
/// `tolerance`; an integer entry must be exact.
template <detail::number T, std::size_t N>
constexpr result<signed_permutation<N>> from_matrix(const std::array<std::array<T, N>, N>& m,
                                                    std::type_identity_t<T> tolerance = 0) {
  return detail::read_matrix<N>(m, tolerance);
}

template <detail::number T, std::size_t N>
constexpr result<signed_permutation<N>> from_matrix(const T (&m)[N][N],
                                                    std::type_identity_t<T> tolerance = 0) {
  return detail::read_matrix<N>(m, tolerance);
}

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
