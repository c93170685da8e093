#pragma once

// What a signed permutation does to things that are numbered. All move the way that apply() moves a
// point, so act(p * q, k) == act(p, act(q, k)).

#include <twisted/platform/prologue.hpp>

#include <twisted/group/action.hpp>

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

  static constexpr std::size_t count(std::size_t n) {
    std::size_t cells = 1;
    for (; n != 0; --n, cells *= Side)
      require(cells <= dynamic / room_for(Side),
              "twisted::on_cells: the number of cells must fit in std::size_t");
    return cells;
  }

  template <permutation_like P, integer Cell>
  [[nodiscard]] constexpr std::size_t operator()(const P& permutation, const Cell& cell) const {
    const auto& p = as_permutation(permutation);
    const std::size_t n = p.size();
    require(is_below(cell, count(n)), "twisted::on_cells: the cell is not in the grid");
    std::size_t coordinates[room_for(smaller(extent_of<P>, max_size))]{};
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
    element_of<element_of<list>> image[room_for(smaller(extent_of<P>, max_size))]{};
    for (std::size_t i = 0; i != p.size(); ++i) image[i] = from[i];
    apply(p, std::span{image, p.size()});

    std::size_t found = dynamic;
    for (std::size_t j = 0; j != extent_of<list>; ++j) {
      const point to{List[j]};
      std::size_t same = 0;
      while (same != p.size() && to[same] == image[same]) ++same;
      if (same != p.size()) continue;
      require(found == dynamic, "twisted::on_points: the list has a point twice");
      found = j;
    }
    require(found != dynamic,
            "twisted::on_points: the image is not in the list; points are taken about the origin");
    return found;
  }
};

template <class P>
using coordinates_for = std::array<int, smaller(extent_of<P>, max_size)>;

}  // namespace detail

/// `(p, k)` is where cell k goes, in a grid with `Side` cells along each of n axes, the first axis
/// fastest. The negative of coordinate c is `Side - 1 - c`.
template <std::size_t Side>
inline constexpr detail::cell_action<Side> on_cells{};

/// The corners of the n-cube: bit i of a corner's number is its coordinate on axis i.
inline constexpr detail::cell_action<2> on_corners{};

/// `(p, k)` is the index of `apply(p, List[k])` in a constant array of points.
template <auto& List>
  requires detail::point_list<std::remove_cvref_t<decltype(List)>>
inline constexpr detail::point_action<List> on_points{};

/// Where a cell goes in a grid that need not be a cube. The result is a cell of the grid whose
/// extents are `apply(p, extents, std::identity{})`.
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
