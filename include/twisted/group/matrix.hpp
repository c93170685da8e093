#pragma once

#include <twisted/core/detail/floating.hpp>
#include <twisted/group/detail/computed_matrix.hpp>
#include <twisted/group/detail/square.hpp>

namespace twisted {
namespace detail {

// Classifies an element as -1, 0, 1 or not_a_unit. An integer must be exact, and any other number
// within `tolerance`.
template <number T>
TWISTED_DETAIL_INLINE constexpr int unit_near(T value, [[maybe_unused]] T tolerance) noexcept {
  if constexpr (std::floating_point<T>) {
    if (!is_finite(value)) return not_a_unit;
    const int sign = value < 0 ? -1 : 1;
    const T size = sign < 0 ? -value : value;
    if (size <= tolerance) return 0;
    // Without a tolerance, a small processor need not link a subtraction.
    if (tolerance <= 0) return size >= 1 && size <= 1 ? sign : not_a_unit;
    return size - 1 <= tolerance && 1 - size <= tolerance ? sign : not_a_unit;
  } else {
    if (value == 0) return 0;
    return between(value, -1, 1) ? static_cast<int>(value) : not_a_unit;
  }
}

}  // namespace detail

/// Returns the matrix of `p`, as nested `std::array`s of `T` indexed by `[row][column]`. The matrix
/// times a column vector x equals `apply(p, x)`. `T` must be a signed type. For example:
///
///     constexpr auto m = to_matrix(signed_permutation{2, -1});
///     static_assert(m[0] == std::array{0, 1} && m[1] == std::array{-1, 0});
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

/// Returns the matrix of a permutation whose size is chosen at run time. The result is a read-only
/// range of rows, indexed by `[row][column]`, which computes each element when it is read. The
/// matrix times a column vector x equals `apply(p, x)`.
template <detail::number T = int, detail::permutation_like P>
  requires(std::is_signed_v<T> && detail::extent_of<P> == std::dynamic_extent)
[[nodiscard]] constexpr detail::computed_matrix<T> to_matrix(const P& p) {
  return detail::computed_matrix<T>{p};
}

/// Returns the signed permutation whose matrix is `m`, or an `input_error` that says why there is
/// none. This is the inverse of `to_matrix`. A floating-point element may differ from 0, 1 or -1 by
/// `tolerance`, which must be at least 0 and below 0.5. An integer element must be exact.
///
/// `m` can be a container of rows, n * n numbers with the rows end to end, or a matrix type of
/// another library; see docs/data.md. The result holds a `signed_permutation<N>` if the matrix type
/// has a fixed size, and a `signed_permutation<>` otherwise. For example:
///
///     constexpr std::array<std::array<int, 2>, 2> m{{{0, 1}, {-1, 0}}};
///     static_assert(*from_matrix(m) == signed_permutation{2, -1});
template <detail::square_matrix Matrix>
TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr result<
    signed_permutation<detail::square<Matrix>::extent>>
from_matrix(const Matrix& m, detail::number_in<Matrix> tolerance = 0) {
  using number = detail::number_in<Matrix>;
  if constexpr (std::floating_point<number>) {
    detail::require(detail::is_finite(tolerance) && tolerance >= 0 && 2 * tolerance < 1,
                    "twisted::from_matrix: the tolerance must be at least 0 and below 0.5");
  }
  const detail::square<Matrix> cells{m};
  const std::size_t n = cells.side();
  if (n > max_size) return input_error{cause::wrong_shape, 0};
  auto p = detail::blank_entry<signed_permutation<detail::square<Matrix>::extent>>(n);
  detail::matrix_rows<detail::square<Matrix>::extent> rows;
  const bool is_square = cells.read(
      [&](std::size_t i, std::size_t j, number element) TWISTED_DETAIL_INLINE {
        return rows.add(j, detail::unit_near(element, tolerance), i * n + j);
      },
      [&](std::size_t i)
          TWISTED_DETAIL_INLINE { return rows.end_row(p.detail_symbols[i], i * n); });
  if (!is_square) return input_error{cause::wrong_shape, 0};
  return rows.finish(p);
}

// clang-format off
/// Refuses an argument that is not a square matrix of numbers, with one short error.
template <class Matrix, class... Tolerance>
  requires(!detail::square_matrix<Matrix>)
void from_matrix(const Matrix&, Tolerance...) = delete;  // twisted::from_matrix: that is not a square matrix of numbers, or does not say how it is indexed, or it takes a row and a column but lacks rows() and cols() or a const call; pass a std::span of its rows end to end, or specialise twisted::data_traits
// clang-format on

}  // namespace twisted
