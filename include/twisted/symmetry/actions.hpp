#pragma once

// Actions on things that are numbered, such as the cells of a grid. act(p, k) is the number of the
// thing that k moves to. Things move as apply() moves a point, so act(p * q, k) equals
// act(p, act(q, k)).

#include <twisted/platform/prologue.hpp>

#include <span>

#include <twisted/group/action.hpp>
#include <twisted/symmetry/detail/array_argument.hpp>

namespace twisted {
namespace detail {

// Whether 0 <= value < bound, for an integer of any width.
template <integer T>
constexpr bool is_below(const T& value, std::uint64_t bound) {
  return !is_negative(value) && saturated(value) < bound;
}

template <std::size_t Side>
struct cell_action {
  static_assert(Side != 0, "twisted::on_cells: the side must be at least 1");

  // The number of cells in n dimensions.
  static constexpr std::size_t count(std::size_t n) {
    constexpr std::size_t most = std::numeric_limits<std::size_t>::max();
    std::size_t cells = 1;
    for (; n != 0; --n) {
      require(cells <= most / at_least_one(Side),
              "twisted::on_cells: the number of cells must fit in std::size_t");
      cells *= Side;
    }
    return cells;
  }

  template <permutation_like P, integer Cell>
  [[nodiscard]] constexpr std::size_t operator()(const P& permutation, const Cell& cell) const {
    const auto& p = as_permutation(permutation);
    const std::size_t n = p.size();
    require(is_below(cell, count(n)), "twisted::on_cells: the cell is not in the grid");
    std::size_t coordinates[at_least_one(most_symbols(extent_of<P>))]{};
    for (std::size_t i = 0, rest = static_cast<std::size_t>(cell); i != n; ++i, rest /= Side)
      coordinates[i] = rest % Side;
    std::size_t image = 0;
    for (std::size_t i = n; i-- != 0;) {
      const int v = p.detail_symbols[i];
      image = image * Side + (v > 0 ? coordinates[v - 1] : Side - 1 - coordinates[-v - 1]);
    }
    return image;
  }
};

template <class List>
concept point_list = (is_std_array<List> || std::is_array_v<List>) && data<element_of<List>> &&
                     has_negative<element_of<element_of<List>>>;

template <auto& List>
struct point_action {
  using list = std::remove_cvref_t<decltype(List)>;
  using point = elements_of<element_of<list>>;

  static constexpr std::size_t count(std::size_t /*n*/) noexcept { return extent_of<list>; }

  template <permutation_like P, integer Index>
  [[nodiscard]] constexpr std::size_t operator()(const P& permutation, const Index& k) const {
    const auto& p = as_permutation(permutation);
    require(is_below(k, extent_of<list>), "twisted::on_points: the index is not in the list");
    const point from{List[static_cast<std::size_t>(k)]};
    require(from.size() == p.size(), "twisted::on_points: each point must have n coordinates");
    element_of<element_of<list>> image[at_least_one(most_symbols(extent_of<P>))]{};
    for (std::size_t i = 0; i != p.size(); ++i) image[i] = from[i];
    apply(p, std::span{image, p.size()});

    constexpr std::size_t not_found = extent_of<list>;
    std::size_t found = not_found;
    for (std::size_t j = 0; j != extent_of<list>; ++j) {
      const point to{List[j]};
      std::size_t same = 0;
      while (same != p.size() && to[same] == image[same]) ++same;
      if (same != p.size()) continue;
      require(found == not_found, "twisted::on_points: the list has a point twice");
      found = j;
    }
    require(found != not_found,
            "twisted::on_points: the image is not in the list; points are taken about the origin");
    return found;
  }
};

// What a braced list becomes when it is passed to move_cell.
template <class P>
using coordinates_for = std::array<int, most_symbols(extent_of<P>)>;

}  // namespace detail

/// The action on the cells of a grid that has `Side` cells along each of n axes.
/// `on_cells<Side>(p, k)` returns the number of the cell to which `p` moves cell `k`.
///
/// The cell at (x, y, ...) has the number x + Side * y + ..., and `k` must be below Side^n.
/// Negating an axis takes coordinate c to `Side - 1 - c`. For example, on a 3 x 3 board:
///
///     static_assert(on_cells<3>(signed_permutation{2, 1}, 1) == 3);   // (1, 0) goes to (0, 1)
///     static_assert(on_cells<3>(signed_permutation{-1, 2}, 0) == 2);  // (0, 0) goes to (2, 0)
template <std::size_t Side>
inline constexpr detail::cell_action<Side> on_cells{};

/// The action on the corners of an n-dimensional cube. `on_corners(p, k)` returns the number of the
/// corner to which `p` moves corner `k`. Bit i of a corner's number is its coordinate on axis i,
/// and `k` must be below 2^n. For example:
///
///     static_assert(on_corners(signed_permutation{-1, 2, 3}, 0b110) == 0b111);
inline constexpr detail::cell_action<2> on_corners{};

/// The action on a list of points in your own order, such as face normals or lattice velocities.
/// `on_points<List>(p, k)` returns the index in `List` of `apply(p, List[k])`.
///
/// `List` is a constant array with static storage, whose points each have n coordinates. The image
/// must be in it exactly once, so the points must be centred on the origin. For example:
///
///     static constexpr int sides[4][2]{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
///     static_assert(on_points<sides>(signed_permutation{-2, 1}, 0) == 1);
template <TWISTED_DETAIL_ARRAY List>
  requires detail::point_list<std::remove_cvref_t<decltype(detail::array_argument<List>)>>
inline constexpr detail::point_action<detail::array_argument<List>> on_points{};

/// Returns the coordinates to which `permutation` moves `cell`, in a grid whose sides have the
/// lengths `extents` and need not be equal. The result has the type of `cell`. It lies in the
/// turned grid, whose sides are `apply(permutation, extents, std::identity{})`.
///
/// Both arguments must have n elements, with 0 <= cell[i] < extents[i]. For example:
///
///     static_assert(move_cell(signed_permutation{2, -1}, {0, 1}, {3, 2}) == std::array{1, 2});
template <detail::permutation_like P, detail::integer_data Cell = detail::coordinates_for<P>,
          detail::integer_data Extents = detail::coordinates_for<P>>
  requires detail::changeable_data<Cell>
[[nodiscard]] constexpr auto move_cell(const P& permutation, const Cell& cell,
                                       const Extents& extents) {
  using coordinate = detail::element_of<Cell>;
  const auto& p = detail::as_permutation(permutation);
  const detail::elements_of<Cell> from{cell};
  const detail::elements_of<Extents> sides{extents};
  detail::require(from.size() == p.size() && sides.size() == p.size(),
                  "twisted::move_cell: the cell and the extents must have n elements");
  return detail::changed_copy(cell, [&](auto to, std::size_t n) {
    using wide = detail::common_rank<coordinate, detail::element_of<Extents>>;
    for (std::size_t i = 0; i != n; ++i) {
      const std::size_t axis = detail::magnitude(p[i]) - 1;
      const auto at = static_cast<wide>(from[axis]);
      const auto side = static_cast<wide>(sides[axis]);
      detail::require(
          !detail::is_negative(from[axis]) && !detail::is_negative(sides[axis]) && at < side,
          "twisted::move_cell: the cell is not in the grid");
      const wide moved = p[i] > 0 ? at : static_cast<wide>(side - 1 - at);
      const auto narrowed = static_cast<coordinate>(moved);
      detail::require(!detail::is_negative(narrowed) && static_cast<wide>(narrowed) == moved,
                      "twisted::move_cell: the result does not fit in the cell's type");
      to[i] = narrowed;
    }
  });
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
