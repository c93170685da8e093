#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/floating.hpp>
#include <twisted/group/detail/computed_matrix.hpp>
#include <twisted/group/detail/square.hpp>

namespace twisted {
namespace detail {

template <number T>
constexpr bool is_near(T value, int target, T tolerance) noexcept {
  if constexpr (std::floating_point<T>) {
    const T off = value - static_cast<T>(target);
    return off <= tolerance && -off <= tolerance;
  } else {
    return (target >= 0 || std::is_signed_v<T>) && value == static_cast<T>(target);
  }
}

template <number T>
constexpr int unit_near(T value, T tolerance) noexcept {
  for (int unit = -1; unit <= 1 && is_finite(value); ++unit) {
    if (is_near(value, unit, tolerance)) return unit;
  }
  return not_a_unit;
}

template <square_matrix Matrix, number T>
constexpr result<signed_permutation<square<Matrix>::extent>> read_matrix(const Matrix& matrix,
                                                                         const T& tolerance) {
  if constexpr (std::floating_point<T>) {
    require(is_finite(tolerance) && tolerance >= 0 && 2 * tolerance < 1,
            "twisted::from_matrix: the tolerance must be at least 0 and below 0.5");
  }
  const square<Matrix> m{matrix};
  const std::size_t n = m.side();
  if (n > max_size) return input_error{cause::wrong_shape, 0};
  matrix_rows<square<Matrix>::extent> rows{n};
  for (std::size_t k = 0; k != n * n; ++k) rows.add(unit_near<T>(m.at(k / n, k % n), tolerance), k);
  return rows.finish();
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

/// The same for a run-time n: a read-only range of rows, which works out each entry when asked.
template <detail::number T = int, detail::permutation_like P>
  requires(std::is_signed_v<T> && detail::extent_of<P> == std::dynamic_extent)
[[nodiscard]] constexpr detail::computed_matrix<T> to_matrix(const P& p) {
  return detail::computed_matrix<T>{p};
}

/// The permutation whose matrix is `m`, or why there is none. A floating entry may be off by
/// `tolerance`; an integer entry must be exact.
template <detail::number T, std::size_t N>
constexpr result<signed_permutation<N>> from_matrix(const std::array<std::array<T, N>, N>& m,
                                                    std::type_identity_t<T> tolerance = 0) {
  return detail::read_matrix(m, tolerance);
}

template <detail::number T, std::size_t N>
constexpr result<signed_permutation<N>> from_matrix(const T (&m)[N][N],
                                                    std::type_identity_t<T> tolerance = 0) {
  return detail::read_matrix(m, tolerance);
}

/// The same for rows of any other data, n * n values in a row, or a matrix that says how it is
/// indexed. Where the type does not give n, the result holds a `signed_permutation<>`.
template <detail::square_matrix Matrix>
constexpr auto from_matrix(const Matrix& m, detail::number_in<Matrix> tolerance = 0) {
  return detail::read_matrix(m, tolerance);
}

// clang-format off
template <class Matrix, class... Tolerance>
  requires(!detail::square_matrix<Matrix>)
void from_matrix(const Matrix&, Tolerance...) = delete;  // twisted::from_matrix: that is no square matrix of numbers, or does not say how it is indexed; twisted::data_traits lets another type join
// clang-format on

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
