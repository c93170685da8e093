#pragma once

// Finds the signed permutation that is nearest to a 3 x 3 matrix.
//
// A diagonal is a choice of one column for each row, with no column chosen twice. The nearest
// signed permutation lies on the diagonal with the largest sum of magnitudes, and takes its signs
// from the matrix. The work is in comparing two such sums without overflow.

#include <twisted/group/detail/square.hpp>

namespace twisted::detail {

using diagonal = std::uint8_t[3];

// A sum of up to three magnitudes, kept as 4 * quarters + rests so that it cannot overflow.
template <number T>
struct magnitude_sum {
  using part = std::conditional_t<std::floating_point<T>, T,
                                  widened<std::conditional_t<integer<T>, T, int>>>;

  part quarters = 0;
  // What dividing by 4 would lose: an integer's remainder, or the whole of a floating-point number
  // so small that its quarter might be rounded.
  part rests = 0;

  constexpr void add(T value) noexcept {
    const bool tiny = std::floating_point<T> &&
                      absolute(value) < 8 * static_cast<part>(std::numeric_limits<T>::min());
    const auto quarter = tiny ? 0 : value / 4;
    quarters += absolute(quarter);
    rests += absolute(value - 4 * quarter);
  }

  // Whether this sum is the larger, by more than rounding could account for.
  [[nodiscard]] constexpr bool exceeds(const magnitude_sum& other) const noexcept {
    if constexpr (std::floating_point<T>) {
      // Each sum is rounded at most three times, by half an epsilon each time.
      constexpr T slack = 4 * std::numeric_limits<T>::epsilon();
      // Beside a large sum, the rests are negligible. A small one can safely be put together.
      if (quarters > 1 || other.quarters > 1) return quarters - other.quarters > quarters * slack;
      const T whole = 4 * quarters + rests;
      return whole - (4 * other.quarters + other.rests) > whole * slack;
    } else {
      const part ours = quarters + rests / 4;
      const part theirs = other.quarters + other.rests / 4;
      return ours != theirs ? ours > theirs : rests % 4 > other.rests % 4;
    }
  }

 private:
  static constexpr part absolute(auto value) noexcept {
    return static_cast<part>(value < 0 ? -value : value);
  }
};

// Whether diagonal `one` has a larger sum of magnitudes than `other`. Rows in which they agree are
// left out, so that a large element does not hide a difference between small ones.
template <number T>
constexpr bool outweighs(const T (&m)[3][3], const diagonal& one, const diagonal& other) noexcept {
  magnitude_sum<T> ours;
  magnitude_sum<T> theirs;
  for (std::size_t row = 0; row != 3; ++row) {
    if (one[row] == other[row]) continue;
    ours.add(m[row][one[row]]);
    theirs.add(m[row][other[row]]);
  }
  return ours.exceeds(theirs);
}

// The signed permutation that lies on `columns`. A zero there is a tie between the two signs.
template <number T, std::size_t N>
constexpr result<signed_permutation<N>> signs_along(const T (&m)[N][N],
                                                    const std::uint8_t (&columns)[N]) {
  signed_permutation<N> p;
  for (std::size_t row = 0; row != N; ++row) {
    const T value = m[row][columns[row]];
    if (value == 0) return input_error{cause::tie, N * row + columns[row]};
    const int axis = columns[row] + 1;
    p.detail_symbols[row] = static_cast<std::int8_t>(value > 0 ? axis : -axis);
  }
  return p;
}

// Every element of `m` must be finite.
template <number T>
constexpr result<signed_permutation<3>> nearest_to_finite(const T (&m)[3][3]) {
  constexpr diagonal diagonals[6]{{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
  for (const diagonal& columns : diagonals) {
    bool wins = true;
    for (const diagonal& other : diagonals)
      wins = wins && (&other == &columns || detail::outweighs(m, columns, other));
    if (wins) return detail::signs_along(m, columns);
  }
  return input_error{cause::tie, 0};
}

}  // namespace twisted::detail
