#pragma once

// The searches behind canonical_form that work for any action.

#include <span>

#include <twisted/core/detail/floating.hpp>
#include <twisted/generate/for_each.hpp>
#include <twisted/generate/for_each_twist.hpp>
#include <twisted/group/action.hpp>
#include <twisted/symmetry/detail/group_action.hpp>

namespace twisted::detail {

// Whether the action has an overload whose first parameter is declared as `twist`. The argument is
// in braces, so that a generic lambda cannot deduce it. Passing a twist to such a lambda would
// compile its body, which fails if that reads symbols.
template <class Act, class Image>
concept names_twist = requires(Act& act, twist t, const Image& image) {
  { act({t}, image) } -> std::convertible_to<Image>;
};

// Whether each image can be made from the one before, by a twist. apply() qualifies only for
// floating-point data, because negating the most negative integer twice does not give it back.
template <class Act, class Image>
concept takes_twists = names_twist<Act, Image> || (std::same_as<Act, apply_function> &&
                                                   std::floating_point<element_of<Image>>);

// Whether an image holds a NaN. It looks at the bits where it can, so -ffast-math does not matter.
template <class Image>
constexpr bool is_unordered([[maybe_unused]] const Image& image) {
  if constexpr (requires { requires std::floating_point<element_of<Image>>; }) {
    elements_of<Image> numbers{image};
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

// In the functions below, `least` is a least_image. It starts as the image under the first entry.

// Walks the whole group by twists, and makes each image from the one before.
template <std::size_t N, class X, class Act>
constexpr void lower_by_twisting(auto& least, const X& x, Act& act) {
  using image_type = image_under<Act, N, X>;
  image_type image = least.image;
  std::uint64_t rank = 0;
  std::uint64_t best_rank = 0;
  twisted::for_each_twist<N>([&](twist t) {
    if constexpr (std::same_as<Act, apply_function>) {
      image = act(t, std::move(image));
    } else {
      image = act({t}, std::as_const(image));
    }
    ++rank;
    if (image < least.image) {
      least.image = image;
      best_rank = rank;
    }
  });
  least.permutation = twisted::unrank<N>(best_rank);

  // The two overloads are compared on the least image and on the last one. The least alone would
  // not catch a twist overload that does nothing.
  const auto gives = [&](const signed_permutation<N>& p, const image_type& walked) {
    const image_type direct = act(p, x);
    return !(direct < walked) && !(walked < direct);
  };
  require(gives(least.permutation, least.image) && gives(twisted::unrank<N>(rank), image),
          "twisted::canonical_form: the action on twists disagrees with that on permutations");
}

// Lowers `least` to the least image under the entries of Order.
template <std::size_t N, order Order, class X, class Act>
constexpr void lower_by_search(auto& least, const X& x, Act& act) {
  using image_type = image_under<Act, N, X>;
  require(!detail::is_unordered(least.image),
          "twisted::canonical_form: an image holds a NaN, so none is the least");
  const auto offer = [&](const signed_permutation<N>& p) {
    image_type image = act(p, x);
    if (image < least.image) least = {std::move(image), p};
  };
  if constexpr (is_listing<Order>) {
    const auto* entries = TWISTED_DETAIL_READABLE(table<N, Order>).data();
    for (std::size_t k = 1; k != count_of<N, Order>; ++k) offer(entries[k]);
  } else if constexpr (takes_twists<Act, image_type> && std::copyable<image_type> &&
                       N <= word_rank_limit) {
    detail::lower_by_twisting<N>(least, x, act);
  } else {
    twisted::for_each<N>(offer);
  }
}

}  // namespace twisted::detail
