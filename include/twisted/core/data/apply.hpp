#pragma once

#include <twisted/core/data/detail/copy.hpp>
#include <twisted/core/data/negate.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted {
namespace detail {

// A pointer to elements that can be changed, or what stands in for one.
template <class X>
concept elements = requires(X x) { x[0] = std::move(x[1]); };

template <elements X, class Reference = decltype(std::declval<X&>()[0])>
using element_at =
    std::conditional_t<std::is_reference_v<Reference>, std::remove_reference_t<Reference>, bool>;

template <class Proxy, class Negate>
constexpr bool negated(bit_of<Proxy> bit, Negate& negation) {
  bool value = bit;
  return detail::negated(value, negation);
}

// Specialised for each move and for signed_permutation, with
//   static void in_place(const Action&, elements auto x, std::size_t n, Negate&);
//   static constexpr bool rearranges;  // whether it takes signed permutations to the same
//   static constexpr bool negates;     // whether in_place() uses the negation
template <class Action>
struct action;

template <class Action>
concept acts = requires { action<Action>::rearranges; };

template <class Action, std::size_t Extent>
constexpr bool extents_agree() noexcept {
  if constexpr (is_signed_permutation<Action>) {
    return extents_may_agree<extent_of<Action>, Extent>;
  } else {
    return true;
  }
}

// apply() asks this before it calls anything, so that the error has a short trace.
template <class Action, class T, class Negate>
concept has_its_negation =
    !action<Action>::negates || negation_for<Negate, std::remove_volatile_t<T>>;

// What apply() returns a changed copy of. An lvalue is copied, and an rvalue may be moved.
template <class Source, class Data = data_in<Source>>
concept can_be_copied =
    permutation_like<Data> ||
    ((!std::is_volatile_v<Data> || converted<Data>) && changeable_data<Data> &&
     (std::copy_constructible<element_of<Data>> ||
      (std::same_as<Source, Data> && std::is_class_v<Data>)) &&
     (std::constructible_from<Data, Source> || std::is_array_v<Data> || converted<Data>));

// A plain bool, because Clang 14 to 23 would list each reason why the concept above fails, once for
// each overload.
template <class Source>
concept copied_data = as_plain_bool<can_be_copied<Source>>;

template <class Data>
concept changeable_span =
    std::derived_from<Data, std::span<typename Data::element_type, Data::extent>> &&
    std::movable<typename Data::element_type>;

// A number, or something else that is as cheap to copy, such as a pointer or a pixel.
template <class T>
concept plain_value =
    std::is_arithmetic_v<T> ||
    (std::is_trivially_copyable_v<T> && std::is_trivially_default_constructible_v<T> &&
     std::copyable<T> && sizeof(T) <= 2 * sizeof(std::uint64_t));

template <class Data>
concept array_of_values = (is_std_array<Data> || std::is_array_v<Data>) && !has_data_traits<Data> &&
                          plain_value<element_of<Data>>;

template <class Data>
concept array_of_numbers = array_of_values<Data> && std::is_arithmetic_v<element_of<Data>>;

// A short array of plain values, or a type that is read as one, or a class of x, y and z.
template <class Data>
concept few_values = (array_of_values<unwrapped_t<Data>> ||
                      (!converted<Data> && std::same_as<reader_for<Data>, axes_reader>)) &&
                     extent_of<Data> != 0 && extent_of<Data> <= unroll_limit;

// A permutation makes its result from such data at once, by gathered(p, data, negation).
template <class Action, class Data>
concept gathers = is_signed_permutation<Action> && !permutation_like<Data> && few_values<Data> &&
                  extent_of<Action> == extent_of<Data>;

// Accepts any list in braces.
struct any_braces {
  constexpr any_braces(const auto&... /*elements*/) noexcept {}
};

struct apply_function {
  template <acts Action, copied_data Source, std::move_constructible Negate = negate_function>
  [[nodiscard]] constexpr auto operator()(const Action& what, Source&& source,
                                          Negate negation = {}) const {
    using given = data_in<Source>;
    static_assert(extents_agree<Action, extent_of<given>>(),
                  "twisted::apply: the data must have n elements");
    if constexpr (permutation_like<given>) {
      static_assert(action<Action>::rearranges && std::same_as<Negate, negate_function>,
                    "twisted::apply: the result would not be a signed permutation");
      std::conditional_t<is_signed_permutation<given>, given, signed_permutation<>> entry = source;
      static_cast<void>(negation);  // In a module, GCC 15 would ignore [[maybe_unused]].
      symbol_negation opposite;
      action<Action>::in_place(what, +entry.detail_symbols, entry.size(), opposite);
      return entry;
    } else if constexpr (!has_its_negation<Action, element_of<given>, Negate>) {
      static_assert(always_false<Negate>, "twisted::apply: " TWISTED_DETAIL_CANNOT_NEGATE);
      return detail::changed_copy(std::forward<Source>(source),
                                  [](auto /*x*/, std::size_t /*n*/) {});
    } else {
      return detail::changed_copy(std::forward<Source>(source), [&](auto x, std::size_t n) {
        action<Action>::in_place(what, x, n, negation);
      });
    }
  }

  // For a constant permutation, this compiles to the assignments that one would write by hand, even
  // at -Os.
  template <acts Action, copied_data Source, std::move_constructible Negate = negate_function>
    requires gathers<Action, data_in<Source>> &&
             has_its_negation<Action, element_of<data_in<Source>>, Negate>
  [[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr auto operator()(
      const Action& p, Source&& source, Negate negation = {}) const {
    return action<Action>::gathered(p, std::forward<Source>(source), negation);
  }

  template <acts Action, std::movable T, std::size_t Extent,
            std::move_constructible Negate = negate_function>
  TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr void operator()(const Action& what,
                                                              std::span<T, Extent> data,
                                                              Negate negation = {}) const {
    static_assert(extents_agree<Action, Extent>(), "twisted::apply: the data must have n elements");
    if constexpr (!has_its_negation<Action, T, Negate>) {
      static_assert(always_false<Negate>, "twisted::apply: " TWISTED_DETAIL_CANNOT_NEGATE);
    } else {
      action<Action>::in_place(what, data.data(), data.size(), negation);
    }
  }

  template <acts Action, std::same_as<any_braces> Braces = any_braces>
  constexpr any_value operator()(const Action& /*what*/, Braces /*list*/,
                                 auto... /*negation*/) const {
    static_assert(always_false<Action>,
                  "twisted::apply: a list in braces has no type; write std::array{x, y, z}");
    return {};
  }

  // The compiler quotes the line of a deleted function, so its comment is the error.
  // clang-format off
  template <acts Action, class Source, class... Negate>
    requires(!copied_data<Source> && !changeable_span<std::remove_cvref_t<Source>>)
  void operator()(const Action&, Source&&, Negate...) const = delete;  // twisted::apply: the data must own elements of one type, and a struct must declare x, y and z in that order; pass a mutable std::span of its elements, or specialise twisted::data_traits; for a tuple of mixed types, use twisted::meta::apply
  template <class Other, class... Rest>
    requires(!acts<Other>)
  void operator()(const Other&, Rest&&...) const = delete;  // twisted::apply: the first argument must be a signed permutation or a move, and not volatile; if it is a result or an optional, check it and use *; to share a permutation with an interrupt, keep its rank in the volatile variable
  // clang-format on
};

}  // namespace detail

/// Applies a signed permutation or a move to some data: `apply(action, data)`, or `apply(action,
/// data, negation)`.
///
/// For a permutation `p`, element i of the result is `data[|p[i]| - 1]`, negated where `p[i]` is
/// negative. In other words, `p[i]` says where element i comes from, not where it goes. It follows
/// that `apply(p * q, x) == apply(p, apply(q, x))`.
///
/// A `std::span` is changed in place, and nothing is returned. Any other data is left as it was,
/// and a changed copy is returned. The data must have one element for each symbol of a permutation,
/// and a move must fit within it. `negation` takes an element by value and returns its negative;
/// the default is `negate`.
///
/// Include `<twisted/twisted.hpp>`, which defines what each permutation and move does. For example:
///
///     constexpr signed_permutation p{2, -3, 1};
///     static_assert(apply(p, std::array{10, 20, 30}) == std::array{20, -30, 10});
///     static_assert(apply(twist{0, 2}, std::array{10, 20, 30}) == std::array{-20, -10, 30});
inline constexpr detail::apply_function apply{};

}  // namespace twisted
