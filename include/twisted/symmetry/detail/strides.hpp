#pragma once

// A signed permutation moves the cells of a grid by an affine map. So the new number of a cell is a
// sum, with one term for each of its coordinates, and turning a whole grid needs only additions.

#include <twisted/core/detail/repeat.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

template <std::size_t N>
struct strides {
  std::ptrdiff_t origin;
  std::array<std::ptrdiff_t, N> step;
};

// Multiplies `cells` by `side`, and returns whether the product fits in a std::ptrdiff_t, as both
// of them do. A division or a wider product would be a library call on a small processor. So the
// larger factor is cut into halves, whose products with a factor of half a word cannot overflow.
TWISTED_DETAIL_INLINE constexpr bool multiply_cells(std::size_t& cells, std::size_t side) noexcept {
  constexpr int half = std::numeric_limits<std::size_t>::digits / 2;
  constexpr auto most = static_cast<std::size_t>(std::numeric_limits<std::ptrdiff_t>::max());
  const std::size_t lesser = smaller(cells, side);
  const std::size_t greater = cells + side - lesser;
  const std::size_t upper_half = greater >> half;
  const std::size_t lower_half = greater - (upper_half << half);
  const std::size_t high = upper_half * lesser;
  const std::size_t low = lower_half * lesser;
  cells *= side;
  return (lesser >> half) == 0 && high <= (most >> half) && low <= most && cells <= most;
}

// The product of the extents must fit in a std::ptrdiff_t. Axis i of the turned grid is axis |p[i]|
// of the original, so a step along the latter moves by the product of the first i turned extents.
//
// For example, 2 -1 turns a grid of 3 x 2 into one of 2 x 3. A step in y then moves by 1, and a
// step in x by -2, from the origin 4.
template <std::size_t Room, std::size_t N>
TWISTED_DETAIL_INLINE constexpr strides<Room> strides_of(const signed_permutation<N>& p,
                                                         const auto& extent) noexcept {
  std::ptrdiff_t origin = 0;
  std::ptrdiff_t step[at_least_one(Room)];
  std::ptrdiff_t stride = 1;
  for (std::size_t i = 0; i != p.size(); ++i) {
    const int symbol = p[i];
    const auto axis = static_cast<std::size_t>(symbol < 0 ? -symbol - 1 : symbol - 1);
    const std::ptrdiff_t next_stride = stride * extent(axis);
    if (symbol < 0) origin += next_stride - stride;
    step[axis] = symbol < 0 ? -stride : stride;
    stride = next_stride;
  }
  // Written only at constant indices, the result can stay in registers during the caller's loops.
  strides<Room> turned;
  turned.origin = origin;
  repeat<Room>([&](std::size_t axis) {
    // NOLINTNEXTLINE(clang-analyzer-core.uninitialized.Assign): p names every axis
    turned.step[axis] = axis < p.size() ? step[axis] : 0;
  });
  return turned;
}

// Copies each cell of a cube to where p takes it. It reads them in order, a row at a time.
template <std::size_t Side, std::size_t N>
TWISTED_DETAIL_INLINE constexpr void move_all_cells(const signed_permutation<N>& p,
                                                    std::size_t cells, auto from, auto to) {
  constexpr auto side = static_cast<std::ptrdiff_t>(Side);
  constexpr std::size_t room = at_least_one(most_symbols(N));
  const strides<room> turned = strides_of<room>(p, [](std::size_t /*axis*/) { return side; });
  if (p.size() == 0) {  // The one cell makes no row.
    to[0] = from[0];
    return;
  }
  std::ptrdiff_t row = turned.origin;
  std::size_t coordinates[room];
  repeat<room>([&](std::size_t axis) { coordinates[axis] = 0; });
  const std::ptrdiff_t along = turned.step[0];
  for (std::size_t k = 0; k != cells; k += Side) {
    std::ptrdiff_t at = row;
    repeat<Side>([&](std::size_t x) TWISTED_DETAIL_INLINE {
      to[static_cast<std::size_t>(at)] = from[k + x];
      at += along;
    });
    // The other coordinates count the rows, as the wheels of an odometer do.
    for (std::size_t axis = 1; axis != p.size(); ++axis) {
      row += turned.step[axis];
      if (++coordinates[axis] != Side) break;
      coordinates[axis] = 0;
      row -= side * turned.step[axis];
    }
  }
}

}  // namespace twisted::detail
