#pragma once

// A mounting is the signed permutation that takes a sensor's three axes to those of its device.
// These functions find one from a measured matrix, and convert one to a quaternion.

#include <twisted/core/detail/floating.hpp>
#include <twisted/group/detail/diagonals.hpp>
#include <twisted/group/matrix.hpp>
#include <twisted/group/product.hpp>
#include <twisted/text/detail/matrix_scanner.hpp>
#include <twisted/text/detail/text_argument.hpp>

namespace twisted {
namespace detail {

template <class Matrix>
concept three_by_three =
    square_matrix<Matrix> && (square<Matrix>::extent == 3 || square<Matrix>::extent == dynamic);

}  // namespace detail

/// Returns the signed permutation whose matrix is closest to a measured 3 x 3 matrix, by the sum of
/// squared differences. It may be a mirror image. The matrix can have any form that `from_matrix`
/// takes.
///
/// The result is an `input_error` if two signed permutations are equally close, if an element is
/// not finite, or if the matrix is not 3 x 3. For example:
///
///     constexpr double measured[3][3]{{0.1, 0.9, 0}, {-1, 0.1, 0}, {0, 0, 1}};
///     static_assert(*nearest(measured) == signed_permutation{2, -1, 3});
template <detail::three_by_three Matrix>
constexpr result<signed_permutation<3>> nearest(const Matrix& matrix) {
  const detail::square<Matrix> given{matrix};
  using number = detail::number_in<Matrix>;
  number m[3][3]{};
  const auto keep = [&](std::size_t i, std::size_t j, number element) {
    m[i][j] = element;
    return true;
  };
  if (given.side() != 3 || !given.read(keep, [](std::size_t /*row*/) { return true; }))
    return input_error{cause::wrong_shape, 0};
  for (std::size_t k = 0; k != 9; ++k) {
    if (!detail::is_finite(m[k / 3][k % 3])) return input_error{cause::not_finite, k};
  }
  return detail::nearest_to_finite(m);
}

// clang-format off
/// Refuses an argument that is not a 3 x 3 matrix of numbers, with one short error.
template <class Matrix>
  requires(!detail::three_by_three<Matrix>)
void nearest(const Matrix&) = delete;  // twisted::nearest: that is not a 3 x 3 matrix of numbers, or does not say how it is indexed, or it takes a row and a column but lacks rows() and cols() or a const call; pass a std::span of its rows end to end, or specialise twisted::data_traits
// clang-format on

/// Reads a measured 3 x 3 matrix from any text that `parse_matrix` accepts, and returns the signed
/// permutation that is closest to it, as `nearest` does. The numbers are read as `T`. The position
/// of an error is a byte offset into the text. For example:
///
///     static_assert(*parse_nearest("0.1 0.9 0; -1 0.1 0; 0 0 1") == signed_permutation{2, -1, 3});
template <std::floating_point T = double>
constexpr result<signed_permutation<3>> parse_nearest(detail::text_argument text) {
  T values[9]{};
  std::size_t positions[9]{};
  std::size_t count = 0;
  std::size_t first_too_large = text.npos;
  const auto read = detail::matrix_scanner{text}.read(3, [&](const detail::decimal& element) {
    if (!element.to_real(values[count]))
      first_too_large = detail::smaller(first_too_large, element.position);
    positions[count] = element.position;
    ++count;
  });
  if (!read) return read.error();
  if (first_too_large != text.npos) return input_error{cause::not_finite, first_too_large};
  const auto p = twisted::nearest(values);
  if (!p) return input_error{p.error().cause, positions[p.error().position]};
  return p;
}

/// Returns the unit quaternion q, as `{w, x, y, z}`, for which q v q* equals `apply(p, v)` in
/// Hamilton's convention. Of q and -q, it returns the one whose first nonzero part is positive.
///
/// `p` must have three symbols and determinant +1. For example, half a turn about the z axis:
///
///     static_assert(to_quaternion(signed_permutation{-1, -2, 3}) == std::array{0., 0., 0., 1.});
template <std::floating_point T = double, detail::same_size_as<signed_permutation<3>> P>
[[nodiscard]] constexpr std::array<T, 4> to_quaternion(const P& p) {
  detail::require(p.size() == 3, "twisted::to_quaternion: n must be 3");
  detail::require(twisted::determinant(p) == 1,
                  "twisted::to_quaternion: a mirror image has no quaternion");
  const auto m = twisted::to_matrix(p);
  // products[i][j] is 4 * q[i] * q[j] for i <= j, by the usual formulas for a rotation matrix.
  const int products[4][4]{
      {1 + m[0][0] + m[1][1] + m[2][2], m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]},
      {0, 1 + m[0][0] - m[1][1] - m[2][2], m[0][1] + m[1][0], m[0][2] + m[2][0]},
      {0, 0, 1 - m[0][0] + m[1][1] - m[2][2], m[1][2] + m[2][1]},
      {0, 0, 0, 1 - m[0][0] - m[1][1] + m[2][2]}};
  // For these rotations, products[i][i] is 0, 1, 2 or 4. sizes[k] is sqrt(k / 4), and so |q[i]|.
  constexpr auto root_of_half = static_cast<T>(0.70710678118654752440084436210484903928L);
  constexpr T sizes[]{0, T{0.5}, root_of_half, 0, 1};
  // The first nonzero part is positive, so its row gives the signs of the others.
  std::size_t first = 0;
  while (products[first][first] == 0) ++first;
  std::array<T, 4> q{};
  for (std::size_t part = first; part != 4; ++part) {
    const T size = sizes[products[part][part]];
    q[part] = products[first][part] < 0 ? -size : size;
  }
  return q;
}

}  // namespace twisted
