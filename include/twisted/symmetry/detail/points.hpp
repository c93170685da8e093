#pragma once

// on_points. It looks an image up in a point_index where it can, and otherwise searches the list.

#include <span>

#include <twisted/group/action.hpp>
#include <twisted/symmetry/detail/index_action.hpp>
#include <twisted/symmetry/detail/point_index.hpp>

namespace twisted::detail {

template <class List>
concept point_list = (is_std_array<List> || std::is_array_v<List>) && data<element_of<List>> &&
                     has_negative<element_of<element_of<List>>>;

// The number of coordinates in each point of a list, or `dynamic` if their type does not tell.
template <auto& List>
inline constexpr std::size_t dimension_of =
    extent_of<element_of<std::remove_cvref_t<decltype(List)>>>;

// A user's action may call this a million times in constant evaluations, where a further call or a
// loop would double the time, and even reading a constant variable shows. So the look-up is written
// in line, and what it needs are template parameters: the number of points, and the axes.
template <auto& List, std::size_t Count, std::size_t... Axis>
struct point_action {
  using detail_built_in = point_action;
  using list = std::remove_cvref_t<decltype(List)>;
  using coordinate = element_of<element_of<list>>;

  static constexpr std::size_t points = Count;
  static constexpr std::size_t dimension = dimension_of<List>;

  static constexpr std::size_t count(std::size_t /*n*/) noexcept { return points; }

  // Unless `Required`, it returns `points` for an image that is not in the list.
  // clang-format off
  template <bool Required = true, permutation_like P, index_like Index>
  [[nodiscard]] constexpr std::size_t operator()(const P& p, const Index k) const {
    if constexpr (!on_device && small_index<Index> && has_point_index<List, extent_of<P>>) {
      // A microcontroller has no flash to spare for the index.
      if (static_cast<std::uint64_t>(k) < Count && (__builtin_is_constant_evaluated() || is_64_bit_target)) {
        const std::size_t position = point_index_of<List, dimension>.positions[
            (point_index_of<List, dimension>.terms[
                 (static_cast<std::size_t>(k) * sizeof...(Axis) + Axis) * (2 * sizeof...(Axis) + 1) +
                 sizeof...(Axis) + static_cast<std::size_t>(p.detail_symbols[Axis])] + ...)];
        if (position != 0) return position - 1;
      }
    }
    require(is_below(k, points), "twisted::on_points: the index is not in the list");
    const std::size_t image = search(as_permutation(p), static_cast<std::size_t>(k));
    require(!Required || image != points, "twisted::on_points: the image is not in the list; points are taken about the origin");
    return image;
  }
  // clang-format on

 private:
  // The plain twin of that look-up.
  template <std::size_t N>
  static constexpr std::size_t search(const signed_permutation<N>& p, std::size_t k) {
    const auto* all = &TWISTED_DETAIL_READABLE(List)[0];
    using point = elements_of<std::remove_cvref_t<decltype(all[0])>>;
    point from{all[k]};
    require(from.size() == p.size(), "twisted::on_points: each point must have n coordinates");
    coordinate image[at_least_one(most_symbols(N))]{};
    for (std::size_t i = 0; i != p.size(); ++i) image[i] = from[i];
    for (const std::int8_t v : p) {
      if (v < 0 && !has_own_negative(image[magnitude(v) - 1])) return points;
    }
    apply_function{}(p, std::span{image, p.size()});

    std::size_t found = points;
    for (std::size_t j = 0; j != points; ++j) {
      point to{all[j]};
      if (to.size() != p.size()) continue;
      std::size_t same = 0;
      while (same != p.size() && to[same] == image[same]) ++same;
      if (same != p.size()) continue;
      require(found == points, "twisted::on_points: the list has a point twice");
      found = j;
    }
    return found;
  }
};

// The point_action for a list. A partial specialisation could supply the axes too, but Clang 14
// does not match one whose parameter is `auto&`.
template <auto& List, std::size_t... Axis>
point_action<List, extent_of<std::remove_cvref_t<decltype(List)>>, Axis...> with_axes(
    std::index_sequence<Axis...>);

template <auto& List>
using point_action_for =
    decltype(detail::with_axes<List>(std::make_index_sequence<most_symbols(dimension_of<List>)>{}));

}  // namespace twisted::detail
