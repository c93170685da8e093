#pragma once

// on_cells. A user's action may call it a million times in constant evaluations, where each
// statement and each call counts. So for a fixed n, folds take the place of its loops.

#include <twisted/symmetry/detail/index_action.hpp>

namespace twisted::detail {

// side^n, or 0 if that does not fit in a std::size_t.
constexpr std::size_t cells_in_grid(std::size_t side, std::size_t n) noexcept {
  std::size_t cells = 1;
  for (; n != 0; --n) {
    if (cells > std::numeric_limits<std::size_t>::max() / at_least_one(side)) return 0;
    cells *= side;
  }
  return cells;
}

// The distance between the numbers of two cells that are neighbours along an axis.
template <std::size_t Side, std::size_t Axis>
inline constexpr std::size_t cell_stride = cells_in_grid(Side, Axis);

template <std::size_t Side, std::size_t... Axis>
constexpr std::size_t moved_cell(const std::int8_t* p, std::size_t cell,
                                 std::index_sequence<Axis...> /*axes*/) noexcept {
  const std::size_t from[]{cell / cell_stride<Side, Axis> % Side...};
  return (((p[Axis] > 0 ? from[p[Axis] - 1] : Side - 1 - from[-p[Axis] - 1]) *
           cell_stride<Side, Axis>)+...);
}

template <std::size_t Side>
struct cell_action {
  static_assert(Side != 0, "twisted::on_cells: the side must be at least 1");
  using detail_built_in = cell_action;

  // The number of cells in n dimensions.
  static constexpr std::size_t count(std::size_t n) {
    const std::size_t cells = cells_in_grid(Side, n);
    require(cells != 0, "twisted::on_cells: the number of cells must fit in std::size_t");
    return cells;
  }

  template <permutation_like P, index_like Cell>
  [[nodiscard]] constexpr std::size_t operator()(const P& permutation, const Cell cell) const {
    constexpr std::size_t n = extent_of<P>;
    if constexpr (small_index<Cell> && n != 0 && n <= unroll_limit &&
                  cell_stride<Side, most_symbols(n)> != 0) {
      const auto number = static_cast<std::uint64_t>(cell);
      if (number >= cell_stride<Side, n>)
        require(false, "twisted::on_cells: the cell is not in the grid");
      return moved_cell<Side>(permutation.detail_symbols, static_cast<std::size_t>(cell),
                              std::make_index_sequence<n>{});
    } else {
      const auto& p = as_permutation(permutation);
      require(is_below(cell, count(p.size())), "twisted::on_cells: the cell is not in the grid");
      return by_loops(p, static_cast<std::size_t>(cell));
    }
  }

 private:
  // The plain twin of moved_cell().
  template <std::size_t N>
  static constexpr std::size_t by_loops(const signed_permutation<N>& p, std::size_t cell) noexcept {
    std::size_t from[at_least_one(most_symbols(N))]{};
    for (std::size_t i = 0; i != p.size(); ++i, cell /= Side) from[i] = cell % Side;
    std::size_t image = 0;
    for (std::size_t i = p.size(); i-- != 0;) {
      const int v = p.detail_symbols[i];
      image = image * Side + (v > 0 ? from[v - 1] : Side - 1 - from[-v - 1]);
    }
    return image;
  }
};

}  // namespace twisted::detail
