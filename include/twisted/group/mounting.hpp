#pragma once

// From a measured orientation to a signed permutation, and from that to a quaternion.

#include <twisted/platform/prologue.hpp>

#include <twisted/group/matrix.hpp>
#include <twisted/group/product.hpp>
#include <twisted/text/detail/matrix_scanner.hpp>

namespace twisted {
namespace detail {

// signed_permutation<3>, but only once a template that names it is used, and so not in every file.
template <class Dependent>
using mounting = signed_permutation<std::is_void_v<Dependent> ? 0 : 3>;

template <class Matrix>
concept three_by_three =
    square_matrix<Matrix> && (square<Matrix>::extent == 3 || square<Matrix>::extent == dynamic);

// Whether one choice of columns has the larger sum of magnitudes, by more than rounding could
// account for. Rows in which they agree are left out, so a large entry does not drown a difference
// among small ones.
template <number T>
constexpr bool outweighs(const T (&m)[3][3], const std::uint8_t (&one)[3],
                         const std::uint8_t (&other)[3]) noexcept {
  using sum = std::conditional_t<std::floating_point<T>, T,
                                 widened<std::conditional_t<integer<T>, T, int>>>;
  constexpr auto size = [](auto value) { return static_cast<sum>(value < 0 ? -value : value); };
  // Whole, the sums might overflow. So they are of quarters, and of what a quarter loses: an
  // integer's remainder, or the low bits of a floating number too small to be divided.
  sum quarters[2]{};
  sum rests[2]{};
  for (std::size_t row = 0; row != 3; ++row) {
    for (std::size_t side = 0; side != 2 && one[row] != other[row]; ++side) {
      const T value = m[row][side == 0 ? one[row] : other[row]];
      const bool tiny = std::floating_point<T> &&
                        size(value) < 8 * static_cast<sum>(std::numeric_limits<T>::min());
      const auto quarter = tiny ? 0 : value / 4;
      quarters[side] += size(quarter);
      rests[side] += size(value - 4 * quarter);
    }
  }
  if constexpr (std::floating_point<T>) {
    constexpr T slack = 4 * std::numeric_limits<T>::epsilon();
    if (quarters[0] > 1 || quarters[1] > 1) return quarters[0] - quarters[1] > quarters[0] * slack;
    const T ours = 4 * quarters[0] + rests[0];
    return ours - (4 * quarters[1] + rests[1]) > ours * slack;
  } else {
    const sum ours = quarters[0] + rests[0] / 4;
    const sum theirs = quarters[1] + rests[1] / 4;
    return ours != theirs ? ours > theirs : rests[0] % 4 > rests[1] % 4;
  }
}

}  // namespace detail

/// The signed permutation whose matrix is closest to a real 3 x 3 matrix, by the sum of squared
/// differences. It may be a mirror image. A tie, or a value that is not finite, is an error.
template <detail::three_by_three Matrix>
constexpr result<detail::mounting<Matrix>> nearest(const Matrix& matrix) {
  const detail::square<Matrix> given{matrix};
  if (given.side() != 3) return input_error{cause::wrong_shape, 0};
  detail::number_in<Matrix> m[3][3]{};
  for (std::size_t k = 0; k != 9; ++k) {
    m[k / 3][k % 3] = given.at(k / 3, k % 3);
    if (!detail::is_finite(m[k / 3][k % 3])) return input_error{cause::not_finite, k};
  }

  // The closest has the largest sum of magnitudes, and takes its signs from the matrix.
  constexpr std::uint8_t choices[6][3]{{0, 1, 2}, {0, 2, 1}, {1, 0, 2},
                                       {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
  for (const auto& columns : choices) {
    bool wins = true;
    for (const auto& other : choices)
      wins = wins && (&other == &columns || detail::outweighs(m, columns, other));
    if (!wins) continue;
    detail::mounting<Matrix> p;
    for (std::size_t row = 0; row != 3; ++row) {
      if (m[row][columns[row]] == 0) return input_error{cause::tie, 3 * row + columns[row]};
      const int axis = columns[row] + 1;
      p.detail_symbols[row] = static_cast<std::int8_t>(m[row][columns[row]] > 0 ? axis : -axis);
    }
    return p;
  }
  return input_error{cause::tie, 0};
}

// clang-format off
template <class Matrix>
  requires(!detail::three_by_three<Matrix>)
void nearest(const Matrix&) = delete;  // twisted::nearest: that is no 3 x 3 matrix of numbers, or does not say how it is indexed; twisted::data_traits lets another type join
// clang-format on

/// `nearest` of a matrix in any text that `parse_matrix` reads. An error's position is in the text.
template <std::floating_point T = double>
constexpr result<detail::mounting<T>> parse_nearest(std::string_view text) {
  T values[9]{};
  std::size_t positions[9]{};
  std::size_t count = 0;
  std::size_t too_large = detail::dynamic;
  const auto read = detail::matrix_scanner{text}.read(3, [&](const detail::scanned_entry& entry) {
    if (!entry.to_real(values[count])) too_large = detail::smaller(too_large, entry.position);
    positions[count++] = entry.position;
  });
  if (!read) return read.error();
  if (too_large != detail::dynamic) return input_error{cause::not_finite, too_large};
  const auto p = twisted::nearest(values);
  if (!p) return input_error{p.error().cause, positions[p.error().position]};
  return p;
}

/// The unit quaternion {w, x, y, z} that rotates v to `apply(p, v)`, as q v q* in Hamilton's
/// convention. Its first part that is not 0 is positive. `p` must be a rotation of three axes.
template <std::floating_point T = double, detail::same_size_as<detail::mounting<T>> P>
[[nodiscard]] constexpr std::array<T, 4> to_quaternion(const P& p) {
  detail::require(p.size() == 3, "twisted::to_quaternion: n must be 3");
  const detail::mounting<P> rotation{p};
  detail::require(twisted::determinant(rotation) == 1,
                  "twisted::to_quaternion: a mirror image has no quaternion");
  const auto m = twisted::to_matrix(rotation);
  // Four times the products of the parts. The squares are then 0, 1, 2 or 4.
  const int products[4][4]{
      {1 + m[0][0] + m[1][1] + m[2][2], m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]},
      {0, 1 + m[0][0] - m[1][1] - m[2][2], m[0][1] + m[1][0], m[0][2] + m[2][0]},
      {0, 0, 1 - m[0][0] + m[1][1] - m[2][2], m[1][2] + m[2][1]},
      {0, 0, 0, 1 - m[0][0] - m[1][1] + m[2][2]}};
  constexpr T sizes[]{0, T{0.5}, static_cast<T>(0.70710678118654752440084436210484903928L), 0, 1};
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

#include <twisted/platform/epilogue.hpp>
