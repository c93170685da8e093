#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/floating.hpp>
#include <twisted/generate/for_each.hpp>
#include <twisted/generate/for_each_twist.hpp>
#include <twisted/group/action.hpp>
#include <twisted/symmetry/detail/group_action.hpp>
#include <twisted/symmetry/detail/least_corners.hpp>
#include <twisted/symmetry/lifts.hpp>

namespace twisted {

/// The least image of an object, and a permutation that takes the object to it.
template <std::size_t N, std::movable Image>
struct least_image {
  Image image;
  signed_permutation<N> permutation;
};

namespace detail {

// Braces deduce nothing, so only a parameter that is spelt `twist` answers. Offering a twist to a
// generic lambda would compile its body, and fail there if that reads symbols.
template <class Act, class Image>
concept names_twist = requires(Act& act, twist t, const Image& image) {
  { act({t}, image) } -> std::convertible_to<Image>;
};

// Twice negated, the most negative integer does not come back, so apply() walks other numbers only.
template <class Act, class Image>
concept takes_twists = names_twist<Act, Image> || (std::same_as<Act, apply_function> &&
                                                   std::floating_point<element_of<Image>>);

// It reads the bits where it can, which -ffast-math cannot drop.
template <class Image>
constexpr bool is_unordered([[maybe_unused]] const Image& image) {
  if constexpr (requires { requires std::floating_point<element_of<Image>>; }) {
    const elements_of<Image> numbers{image};
    for (std::size_t i = 0; i != numbers.size(); ++i) {
      if (is_nan(numbers[i])) return true;
    }
  } else if constexpr (std::floating_point<Image>) {
    return is_nan(image);
  } else if constexpr (requires {
                         { image <=> image } -> std::same_as<std::partial_ordering>;
                       }) {
    return !std::is_eq(image <=> image);  // NOLINT(misc-redundant-expression)
  }
  return false;
}

template <std::size_t N, order Order, class X, class Act>
constexpr least_image<N, image_under<Act, N, X>> least_by_search(const X& x, Act& act) {
  using image_type = image_under<Act, N, X>;
  signed_permutation<N> first;
  if constexpr (is_listing<Order>) first = table<N, Order>[0];
  least_image<N, image_type> least{act(std::as_const(first), x), first};
  require(!detail::is_unordered(least.image),
          "twisted::canonical_form: an image holds a NaN, so none is the least");
  const auto offer = [&](const signed_permutation<N>& p) {
    image_type image = act(p, x);
    if (image < least.image) least = {std::move(image), p};
  };
  if constexpr (is_listing<Order>) {
    for (const signed_permutation<N>& p : std::span{table<N, Order>}.subspan(1)) offer(p);
  } else if constexpr (takes_twists<Act, image_type> && std::copyable<image_type> && N <= 16) {
    image_type image = least.image;
    std::uint64_t k = 0;
    std::uint64_t best = 0;
    twisted::for_each_twist<N>([&](twist t) {
      if constexpr (std::same_as<Act, apply_function>) {
        image = act(t, std::move(image));
      } else {
        image = act({t}, std::as_const(image));
      }
      ++k;
      if (image < least.image) least.image = image, best = k;
    });
    least.permutation = twisted::unrank<N>(best);
    const auto reaches = [&](const signed_permutation<N>& p, const image_type& walked) {
      const image_type direct = act(p, x);
      return !(direct < walked) && !(walked < direct);
    };
    // A twist overload that does nothing would have a true witness, so the walk's end is checked
    // too.
    require(reaches(least.permutation, least.image) && reaches(twisted::unrank<N>(k), image),
            "twisted::canonical_form: the action on twists disagrees with that on permutations");
  } else {
    twisted::for_each<N>(offer);
  }
  return least;
}

template <std::size_t N, order Order, class X, class Act>
TWISTED_DETAIL_INLINE constexpr least_image<N, image_under<Act, N, X>> find_least(const X& x,
                                                                                  Act& act) {
  return detail::least_by_search<N, Order>(x, act);
}

template <std::size_t N, integer Mask>
least_image<N, Mask> least_corners(std::uint64_t set) {
  const corner_search<N> search{set};
  return {static_cast<Mask>(search.least()), search.witness()};
}

// A set in one word. In a small group each entry is a constant, and so leaves just its own swaps,
// which the compiler shares. A small processor has no flash to spare for that.
template <std::size_t N, order Order, class X, class Act>
  requires moves_a_word<Act, N, X> && branches_are_dear &&
           (count_of<N, Order> <= 48 || !is_listing<Order>)
TWISTED_DETAIL_INLINE constexpr least_image<N, X> find_least(const X& x, mask_action<Act>& act) {
  using grid = word_grid<side_under<Act>, N>;
  const std::uint64_t set = word_of<grid>(x);
  if constexpr (count_of<N, Order> <= 48) {
    std::uint64_t least = ~std::uint64_t{0};
    std::size_t first = 0;
    const auto offer = [&](std::size_t k, std::uint64_t image) TWISTED_DETAIL_INLINE {
      first ^= (first ^ k) & (0 - std::size_t{image < least});
      least = smaller(least, image);
    };
    [&]<std::size_t... K>(std::index_sequence<K...>) TWISTED_DETAIL_INLINE {
      (offer(K, grid::moved(table<N, Order>[K], set)), ...);
    }(std::make_index_sequence<count_of<N, Order>>{});
    return {static_cast<X>(least), table<N, Order>[first]};
  } else if (std::is_constant_evaluated()) {
    return detail::least_by_search<N, Order>(x, act);
  } else {
    return detail::least_corners<N, X>(set);
  }
}

}  // namespace detail

/// The least `act(p, x)` by `<`, with the first p that gives it. If `act` is `twisted::apply`, or
/// has an overload whose first parameter is a `twist`, each image is made from the last by that.
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr least_image<N, detail::image_under<Act, N, X>> canonical_form(const X& x,
                                                                                      Act act) {
  return detail::find_least<N, detail::whole_group>(x, act);
}

/// The same under a group, with the first p in its own numbering.
template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
[[nodiscard]] constexpr auto canonical_form(const X& x, Act act) {
  return detail::find_least<detail::n_of<Group>, detail::group_order<Group>>(x, act);
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
