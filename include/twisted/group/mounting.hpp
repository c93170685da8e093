#pragma once

// From a measured orientation to a signed permutation, and from that to a quaternion.

#include <twisted/platform/prologue.hpp>

#include <twisted/group/matrix.hpp>
#include <twisted/group/product.hpp>

namespace twisted {
namespace detail {

// Whether one choice of columns has the larger sum by more than rounding could account for. Rows in
// which they agree are left out, so a large entry does not drown a difference among small ones.
template <number T>
constexpr bool outweighs(const T (&sizes)[3][3], const std::uint8_t (&one)[3],
                         const std::uint8_t (&other)[3]) noexcept {
  constexpr T part = std::floating_point<T> ? 4 : 1;  // Whole, floating sums might overflow.
  T ours = 0;
  T theirs = 0;
  for (std::size_t row = 0; row != 3; ++row) {
    if (one[row] == other[row]) continue;
    ours += sizes[row][one[row]] / part;
    theirs += sizes[row][other[row]] / part;
  }
  return ours - theirs > ours * (4 * std::numeric_limits<T>::epsilon());
}

}  // namespace detail

/// The signed permutation whose matrix is closest to a real 3 x 3 matrix, by the sum of squared
/// differences. It may be a mirror image. A tie, or a value that is not finite, is an error.
template <detail::square_matrix Matrix>
  requires(detail::square<Matrix>::extent == 3 ||
           detail::square<Matrix>::extent == std::dynamic_extent)
constexpr result<signed_permutation<3>> nearest(const Matrix& matrix) {
  using element = typename detail::square<Matrix>::element;
  // A sensor's integers are summed exactly, and link no floating-point code.
  using real = std::conditional_t<std::floating_point<element>, element,
                                  std::conditional_t<sizeof(element) <= 4, std::int64_t, double>>;
  const detail::square<Matrix> m{matrix};
  if (m.side() != 3) return input_error{cause::wrong_shape, 0};
  real sizes[3][3]{};
  for (std::size_t k = 0; k != 9; ++k) {
    const auto value = static_cast<real>(m.at(k / 3, k % 3));
    if (!detail::is_finite(value)) return input_error{cause::not_finite, k};
    sizes[k / 3][k % 3] = value < 0 ? -value : value;
  }
  // The closest has the largest sum of magnitudes, and takes its signs from the matrix.
  constexpr std::uint8_t choices[6][3]{{0, 1, 2}, {0, 2, 1}, {1, 0, 2},
                                       {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
  for (const auto& columns : choices) {
    bool wins = true;
    for (const auto& other : choices)
      wins = wins && (&other == &columns || detail::outweighs(sizes, columns, other));
    if (!wins) continue;
    signed_permutation<3> p;
    for (std::size_t row = 0; row != 3; ++row) {
      if (!(sizes[row][columns[row]] > 0)) return input_error{cause::tie, 3 * row + columns[row]};
      const int axis = columns[row] + 1;
      p.detail_symbols[row] = static_cast<std::int8_t>(m.at(row, columns[row]) > 0 ? axis : -axis);
    }
    return p;
  }
  return input_error{cause::tie, 0};
}

/// The unit quaternion {w, x, y, z} that rotates v to `apply(p, v)`, as q v q* in Hamilton's
/// convention. Its first part that is not 0 is positive. `p` must be a rotation of three axes.
template <std::floating_point T = double, detail::same_size_as<signed_permutation<3>> P>
[[nodiscard]] constexpr std::array<T, 4> to_quaternion(const P& p) {
  detail::require(p.size() == 3, "twisted::to_quaternion: n must be 3");
  const signed_permutation<3> rotation{p};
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
