#pragma once

// Grids whose sides need not be equal, such as a display or a touch screen.

#include <twisted/core/data/detail/copy.hpp>
#include <twisted/core/detail/repeat.hpp>
#include <twisted/symmetry/detail/braced.hpp>
#include <twisted/symmetry/detail/strides.hpp>

namespace twisted {
namespace detail {

template <class P>
using coordinates_for = std::array<int, most_symbols(extent_of<P>)>;

template <class Cell, class Extents>
concept fit_for_move_cell = integer_data<Cell> && changeable_data<Cell> && integer_data<Extents>;

// A plain bool, because Clang 14 to 23 would list each reason why the concept above fails.
template <class Cell, class Extents>
concept cell_and_extents = as_plain_bool<fit_for_move_cell<Cell, Extents>>;

// False if the two types alone show that their lengths differ.
template <class A, class B>
inline constexpr bool lengths_may_agree = extents_may_agree<extent_of<A>, extent_of<B>>;

// Whether a number that is not negative keeps its value as a T.
template <integer T, integer Wide>
constexpr bool fits_in(const Wide& value) {
  const auto narrowed = static_cast<T>(value);
  return !is_negative(narrowed) && static_cast<Wide>(narrowed) == value;
}

// A copy of the cell whose coordinate i is taken_by[p[i]]. `N` is its length, or `dynamic`.
template <std::size_t N, integer_data Cell>
TWISTED_DETAIL_FLATTEN constexpr auto with_coordinates(const Cell& cell, const std::int8_t* p,
                                                       const integer auto* taken_by) {
  return detail::changed_copy(cell, [&](auto to, std::size_t n) {
    repeat_for_size<N>(
        n, [&](std::size_t i) { to[i] = static_cast<element_of<Cell>>(taken_by[p[i]]); });
  });
}

}  // namespace detail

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
[[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr auto move_cell(const P& permutation,
                                                                         const Cell& cell,
                                                                         const Extents& extents) {
  static_assert(detail::lengths_may_agree<P, Cell> && detail::lengths_may_agree<P, Extents> &&
                    detail::lengths_may_agree<Cell, Extents>,
                "twisted::move_cell: the cell and the extents must have n elements");
  using coordinate = detail::element_of<Cell>;
  using wide = detail::common_rank<coordinate, detail::element_of<Extents>>;
  constexpr std::size_t n = detail::smaller(detail::extent_of<P>, detail::extent_of<Cell>);
  const auto& p = detail::as_permutation(permutation);
  detail::elements_of<Cell> from{cell};
  detail::elements_of<Extents> sides{extents};
  detail::require(from.size() == p.size() && sides.size() == p.size(),
                  "twisted::move_cell: the cell and the extents must have n elements");

  // taken_by[v] is the coordinate for the symbol v: that on axis |v|, counted from the far side if
  // v is negative. The axes are checked in their own order, so constant extents remove most checks.
  wide list[2 * detail::most_symbols(n) + 1];
  wide* const taken_by = list + p.size();
  bool all_fit = true;
  detail::repeat_for_size<n>(p.size(), [&](std::size_t axis) TWISTED_DETAIL_INLINE {
    const auto at = static_cast<wide>(from[axis]);
    const auto side = static_cast<wide>(sides[axis]);
    detail::require(
        !detail::is_negative(from[axis]) && !detail::is_negative(sides[axis]) && at < side,
        "twisted::move_cell: the cell is not in the grid");
    const wide last = side - 1;
    *(taken_by + axis + 1) = at;
    *(taken_by - axis - 1) = last - at;
    all_fit = all_fit && detail::fits_in<coordinate>(last);
  });
  for (std::size_t i = 0; !all_fit && i != p.size(); ++i) {
    detail::require(detail::fits_in<coordinate>(taken_by[p[i]]),
                    "twisted::move_cell: the result does not fit in the cell's type");
  }
  return detail::with_coordinates<n>(cell, p.data(), detail::in_a_register(taken_by));
}

/// Returns the coordinates to which `permutation` moves a cell that is given in braces, such as
/// `{x, y}`, as a `std::array` of n `int`s. The grid's sides have the lengths `extents`, and
/// 0 <= cell[i] < extents[i].
template <detail::permutation_like P, std::size_t Given,
          detail::integer_data Extents = detail::braced_list<P>>
  requires(Given <= detail::most_symbols(detail::extent_of<P>))
[[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr auto move_cell(
    const P& permutation, const detail::braced_int (&cell)[Given], const Extents& extents) {
  std::array<int, detail::extent_of<P> == std::dynamic_extent ? Given : detail::extent_of<P>>
      coordinates{};
  detail::repeat<Given>([&](std::size_t i) { coordinates[i] = cell[i].value; });
  return twisted::move_cell(permutation, coordinates, extents);
}

// clang-format off
/// Refuses a cell or extents that are not data holding integers, with one short error.
template <detail::permutation_like P, class Cell = detail::coordinates_for<P>, class Extents = detail::braced_list<P>>
  requires(!detail::cell_and_extents<Cell, Extents>)
detail::any_value move_cell(const P&, const Cell&, const Extents&) = delete;  // twisted::move_cell: the cell and the extents must be data that holds integers, the cell must own them, and a struct must declare x, y and z in that order; pass a std::array of the coordinates, or specialise twisted::data_traits
// clang-format on

/// Returns the numbering of a turned grid as `{origin, step}`, so that a loop can turn the whole
/// grid with additions alone. Cell (x, y, ...) moves to `move_cell(permutation, {x, y, ...},
/// extents)`, whose number in the turned grid is `origin + x * step[0] + y * step[1] + ...`. Cells
/// are numbered with the first axis fastest, unlike those of a row-major array `a[i][j]`.
///
/// `origin` is a `std::ptrdiff_t`, and `step` is a `std::array` of them. If no argument's type
/// gives n, the array has 127 elements, of which those from n on are 0. There must be n extents,
/// each at least 1, and the number of cells must fit in a `std::ptrdiff_t`. For example:
///
///     const auto [origin, step] = grid_strides(signed_permutation{2, -1}, std::array{3, 2});
///     assert(origin == 4 && step[0] == -2 && step[1] == 1);
template <detail::permutation_like P, class Extents = detail::braced_list<P>>
  requires detail::as_plain_bool<detail::integer_data<Extents>>
[[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr auto grid_strides(
    const P& permutation, const Extents& extents) {
  static_assert(detail::lengths_may_agree<P, Extents>,
                "twisted::grid_strides: there must be n extents");
  constexpr std::size_t n = detail::smaller(detail::extent_of<P>, detail::extent_of<Extents>);
  const auto& p = detail::as_permutation(permutation);
  detail::elements_of<Extents> given{extents};
  detail::require(given.size() == p.size(), "twisted::grid_strides: there must be n extents");

  std::ptrdiff_t sides[detail::at_least_one(detail::most_symbols(n))];
  std::size_t cells = 1;
  detail::repeat_for_size<n>(p.size(), [&](std::size_t axis) TWISTED_DETAIL_INLINE {
    const auto side = static_cast<detail::widened<detail::element_of<Extents>>>(given[axis]);
    detail::require(given[axis] >= 1 && detail::fits_in<std::ptrdiff_t>(side) &&
                        detail::multiply_cells(cells, static_cast<std::size_t>(side)),
                    "twisted::grid_strides: an extent is below 1, or too large");
    sides[axis] = static_cast<std::ptrdiff_t>(side);
  });
  return detail::strides_of<detail::most_symbols(n)>(p,
                                                     [&](std::size_t axis) { return sides[axis]; });
}

// clang-format off
/// Refuses extents that are not data holding integers, with one short error.
template <detail::permutation_like P, class Extents>
  requires(!detail::integer_data<Extents>)
detail::strides<max_size> grid_strides(const P&, const Extents&) = delete;  // twisted::grid_strides: the extents must be data that holds integers, and a struct must declare x, y and z in that order; pass a std::span of them, or specialise twisted::data_traits
// clang-format on

}  // namespace twisted
