#pragma once

// Questions about a user's object x, where act(p, x) is its image. That must be a group action:
// act(p * q, x) == act(p, act(q, x)).

#include <twisted/platform/prologue.hpp>

#include <optional>

#include <twisted/generate/for_each.hpp>
#include <twisted/generate/for_each_twist.hpp>
#include <twisted/group/action.hpp>

namespace twisted {
namespace detail {

template <class Act, std::size_t N, class X>
using image_under =
    std::remove_cvref_t<std::invoke_result_t<Act&, const signed_permutation<N>&, const X&>>;

template <class Act, std::size_t N, class X>
concept group_action = N <= max_size && std::movable<image_under<Act, N, X>>;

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

// These three generate the group, at any n.
enum class group_generator : std::uint8_t { negation, exchange, shift, none };

template <std::size_t N>
constexpr signed_permutation<N> permutation_for(group_generator g) noexcept {
  signed_permutation<N> p;
  if (g == group_generator::negation) p.detail_symbols[0] = -1;
  const std::size_t turned = g == group_generator::shift      ? N
                             : g == group_generator::exchange ? smaller<std::size_t>(N, 2)
                                                              : 0;
  for (std::size_t i = 0; i != turned; ++i)
    p.detail_symbols[i] = static_cast<std::int8_t>((i + 1) % turned + 1);
  return p;
}

template <std::size_t N, class X, class Act>
constexpr group_generator first_breaking(const X& x, Act& act) {
  const signed_permutation<N> identity;
  const image_under<Act, N, X> same = act(identity, x);
  // A smaller group needs fewer of them.
  for (std::size_t k = 0; k != smaller<std::size_t>(N, 3); ++k) {
    const signed_permutation<N> p = permutation_for<N>(static_cast<group_generator>(k));
    if (!(act(p, x) == same)) return static_cast<group_generator>(k);
  }
  return group_generator::none;
}

}  // namespace detail

/// Whether every signed permutation leaves x as it is. It calls `act` four times at most.
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr bool is_invariant(const X& x, Act act) {
  return detail::first_breaking<N>(x, act) == detail::group_generator::none;
}

/// One of the group's generators that changes x, if there is one.
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr std::optional<signed_permutation<N>> breaking_generator(const X& x,
                                                                                Act act) {
  const detail::group_generator g = detail::first_breaking<N>(x, act);
  if (g == detail::group_generator::none) return std::nullopt;
  return detail::permutation_for<N>(g);
}

/// True, or a broken precondition that names that generator: in a `static_assert`, a compile error.
template <std::size_t N, class X, detail::group_action<N, X> Act>
constexpr bool assert_invariant(const X& x, Act act) {
  const detail::group_generator g = detail::first_breaking<N>(x, act);
  detail::require(g != detail::group_generator::negation,
                  "twisted::assert_invariant: it is changed by -1 2 3 ... n");
  detail::require(g != detail::group_generator::exchange,
                  "twisted::assert_invariant: it is changed by 2 1 3 ... n");
  detail::require(g != detail::group_generator::shift,
                  "twisted::assert_invariant: it is changed by 2 3 ... n 1");
  return true;
}

/// The least image of an object, and a permutation that takes the object to it.
template <std::size_t N, std::movable Image>
struct least_image {
  Image image;
  signed_permutation<N> permutation;
};

/// The least `act(p, x)` by `<`, with the first p that gives it. If `act` is `twisted::apply`, or
/// has an overload whose first parameter is a `twist`, each image is made from the last by that.
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr least_image<N, detail::image_under<Act, N, X>> canonical_form(const X& x,
                                                                                      Act act) {
  using image_type = detail::image_under<Act, N, X>;
  const signed_permutation<N> identity;
  least_image<N, image_type> least{act(identity, x), identity};
  if constexpr (detail::takes_twists<Act, image_type> && std::copyable<image_type> && N <= 16) {
    image_type image = least.image;
    std::uint64_t k = 0;
    std::uint64_t best = 0;
    twisted::for_each_twist<N>([&](twist t) {
      if constexpr (std::same_as<Act, detail::apply_function>) {
        image = act(t, std::move(image));
      } else {
        image = act({t}, std::as_const(image));
      }
      ++k;
      if (image < least.image) least.image = image, best = k;
    });
    least.permutation = twisted::unrank<N>(best);
  } else {
    twisted::for_each<N>([&](const signed_permutation<N>& p) {
      image_type image = act(p, x);
      if (image < least.image) least = {std::move(image), p};
    });
  }
  return least;
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
