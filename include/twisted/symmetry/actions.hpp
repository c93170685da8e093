#pragma once

// Actions on things that are numbered, such as the cells of a grid. act(p, k) is the number of the
// thing that k moves to. Things move as apply() moves a point, so act(p * q, k) equals
// act(p, act(q, k)).

#include <twisted/platform/prologue.hpp>

#include <twisted/symmetry/detail/array_argument.hpp>
#include <twisted/symmetry/detail/braced.hpp>
#include <twisted/symmetry/detail/cells.hpp>
#include <twisted/symmetry/detail/points.hpp>

namespace twisted {
namespace detail {

template <class P>
using coordinates_for = std::array<int, most_symbols(extent_of<P>)>;

template <class Cell, class Extents>
concept fit_for_move_cell = integer_data<Cell> && changeable_data<Cell> && integer_data<Extents>;

// As one step, or Clang would list each reason for a refusal.
template <class Cell, class Extents>
concept cell_and_extents = as_plain_bool<fit_for_move_cell<Cell, Extents>>;

}  // namespace detail

/// The action on the cells of a grid that has `Side` cells along each of n axes.
/// `on_cells<Side>(p, k)` returns the number of the cell to which `p` moves cell `k`.
///
/// The cell at (x, y, ...) has the number x + Side * y + ..., and `k`, an integer or an
/// enumeration, must be below Side^n. Negating an axis takes coordinate c to `Side - 1 - c`. For
/// example, on a 3 x 3 board:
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
inline constexpr detail::point_action_for<detail::array_argument<List>> on_points{};

/// Returns the coordinates to which `permutation` moves `cell`, in a grid whose sides have the
/// lengths `extents` and need not be equal. The result has the type of `cell`. It lies in the
/// turned grid, whose sides are `apply(permutation, extents, std::identity{})`.
///
/// Both arguments must have n elements, with 0 <= cell[i] < extents[i]. For example:
///
///     static_assert(move_cell(signed_permutation{2, -1}, {0, 1}, {3, 2}) == std::array{1, 2});
template <detail::permutation_like P, class Cell = detail::coordinates_for<P>,
          class Extents = detail::braced_list<P>>
  requires detail::cell_and_extents<Cell, Extents>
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

/// Returns the coordinates to which `permutation` moves a cell that is given in braces, such as
/// `{x, y}`, as a `std::array` of n `int`s. The grid's sides have the lengths `extents`, and
/// 0 <= cell[i] < extents[i].
template <detail::permutation_like P, std::size_t Given,
          detail::integer_data Extents = detail::braced_list<P>>
  requires(Given <= detail::most_symbols(detail::extent_of<P>))
[[nodiscard]] constexpr auto move_cell(const P& permutation,
                                       const detail::braced_int (&cell)[Given],
                                       const Extents& extents) {
  std::array<int, detail::extent_of<P> == std::dynamic_extent ? Given : detail::extent_of<P>>
      coordinates{};
  for (std::size_t i = 0; i != Given; ++i) coordinates[i] = cell[i].value;
  return twisted::move_cell(permutation, coordinates, extents);
}

// clang-format off
/// Refuses a cell or extents that are not data holding integers, with one short error.
template <detail::permutation_like P, class Cell = detail::coordinates_for<P>, class Extents = detail::braced_list<P>>
  requires(!detail::cell_and_extents<Cell, Extents>)
detail::any_value move_cell(const P&, const Cell&, const Extents&) = delete;  // twisted::move_cell: the cell and the extents must be data that holds integers, and the cell must own them; pass a std::array of the coordinates, or specialise twisted::data_traits
// clang-format on

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
