#pragma once

// Whether a group leaves an object unchanged. For an action, that follows if each of the group's
// generators does. Only the library's own actions are known to be actions, so a user's function is
// tried on every element.

#include <optional>
#include <string_view>

#include <twisted/generate/for_each.hpp>
#include <twisted/symmetry/detail/generators.hpp>
#include <twisted/symmetry/detail/group_action.hpp>
#include <twisted/symmetry/lifts.hpp>
#include <twisted/text/write.hpp>

namespace twisted {
namespace detail {

#define TWISTED_DETAIL_TOO_MANY_TO_TRY                                                           \
  "twisted: a function of your own is tried on every permutation, and there are too many (over " \
  "65,536, or 4,096 in a constant expression); if it is an action, check the three generators, " \
  "as docs/proofs.md does"

// The calls share one budget, because the object is an argument and so cannot be handed to pieces.
// With more than this many, even the cheapest action exceeds the default budgets.
inline constexpr std::size_t most_constant_trials = 4096;

// The first element of the group for which `keeps(p)` is false.
template <std::size_t N, order Order>
constexpr std::optional<signed_permutation<N>> first_not_keeping(const auto& keeps) {
  if (std::is_constant_evaluated()) {
    require(count_of<N, Order> <= most_constant_trials, TWISTED_DETAIL_TOO_MANY_TO_TRY);
    if constexpr (count_of<N, Order> <= most_constant_trials) {
      // Reading the table leaves more of the budget to the user's function than stepping would.
      for (const signed_permutation<N>& p : TWISTED_DETAIL_READABLE(table<N, Order>)) {
        if (!keeps(p)) return p;
      }
    }
    return std::nullopt;
  }
  signed_permutation<N> latest;
  const bool all_keep = twisted::for_each<N, Order>([&](const signed_permutation<N>& p) {
    latest = p;
    return keeps(p);
  });
  return all_keep ? std::nullopt : std::optional{latest};
}

// A view, or a tuple of references. If a function fills one buffer, all such images are equal.
template <class Image>
inline constexpr bool refers_elsewhere = std::ranges::enable_borrowed_range<Image>;
template <template <class...> class List, class... Parts>
inline constexpr bool refers_elsewhere<List<Parts...>> =
    std::ranges::enable_borrowed_range<List<Parts...>> ||
    ((std::is_reference_v<Parts> || refers_elsewhere<Parts>) || ...);

// A permutation that changes act(p, x), which is a generator if one will do.
template <std::size_t N, order Order, class X, class Act>
constexpr std::optional<signed_permutation<N>> breaking(const X& x, Act& act) {
  constexpr bool in_reach = is_built_in<Act> || fits_in_a_table<N, Order>;
  static_assert(in_reach, TWISTED_DETAIL_TOO_MANY_TO_TRY);
  static_assert(
      !refers_elsewhere<image_under<Act, N, X>> || !std::is_class_v<Act> || std::is_empty_v<Act>,
      "twisted: a function that captures must return a value, and not a view, which the "
      "next call might change; return a copy");
  const signed_permutation<N> identity;
  const image_under<Act, N, X> same = act(identity, x);
  const auto keeps = [&](const signed_permutation<N>& p) -> bool { return act(p, x) == same; };
  for (std::size_t k = 0; in_reach && k != generator_count<N, Order>(); ++k) {
    const signed_permutation<N> p = TWISTED_DETAIL_READABLE(generators_of<N, Order>)[k];
    if (!keeps(p)) return p;
  }
  if constexpr (!is_built_in<Act> && in_reach) {
    if (const auto found = detail::first_not_keeping<N, Order>(keeps)) return found;
    if constexpr (std::same_as<image_under<Act, N, X>, X>)
      require(same == x,
              "twisted: the identity changes the object, so that is not an action; for a measure "
              "of the object, use holds_for_all");
  }
  return std::nullopt;
}

// The message for a generator that changes x.
template <int... Symbols>
inline constexpr auto changed_by = [] {
  constexpr std::string_view lead = "twisted::assert_invariant: it is changed by ";
  fixed_text<lead.size() + symbol_width(sizeof...(Symbols)) * sizeof...(Symbols)> text;
  for (const char c : lead) text.push_back(c);
  detail::append_numbers(text, std::array{Symbols...});
  return text;
}();

// A compile error does not show a computed message, so the generator is also a template argument,
// which the compiler does print.
template <int... Symbols>
constexpr void require_unchanged_by(permutation<Symbols...> /*generator*/, const auto& found) {
  require(found != signed_permutation{Symbols...},
          TWISTED_DETAIL_READABLE(changed_by<Symbols...>).c_str());
}

template <std::size_t N, order Order, std::size_t... K>
constexpr bool require_unbroken(const std::optional<signed_permutation<N>>& found,
                                std::index_sequence<K...> /*generators*/) {
  if (!found) return true;
  (detail::require_unchanged_by(shown<generators_of<N, Order>[K]> {}, *found), ...);
  require(false,
          "twisted::assert_invariant: it is changed by a permutation, which breaking_generator "
          "returns; no generator changes it, so that is not an action");
  return false;
}

template <std::size_t N, order Order>
using generator_indices = std::make_index_sequence<generator_count<N, Order>()>;

}  // namespace detail

/// Returns whether `act(p, x)` is the same for every signed permutation p of `N` symbols.
///
/// For `apply` and the library's other actions it tries only the group's three generators, so `N`
/// can be as large as 127. Any other function is tried on every permutation, so `N` is at most 6,
/// or 5 in a constant expression. For example:
///
///     constexpr std::array stencil{0, 1, 0, 1, -4, 1, 0, 1, 0};
///     static_assert(is_invariant<2>(stencil, on_arrays(on_cells<3>)));
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr bool is_invariant(const X& x, Act act) {
  return !detail::breaking<N, detail::whole_group>(x, act);
}

/// Returns a signed permutation p of `N` symbols that changes `act(p, x)`, or an empty optional if
/// there is none. If `act` is a group action, p is one of the group's three generators. Unless
/// `act` is one of the library's, `N` is at most 6, or 5 in a constant expression. For example:
///
///     static_assert(breaking_generator<2>(std::array{0, 1}, apply) == signed_permutation{2, 1});
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr std::optional<signed_permutation<N>> breaking_generator(const X& x,
                                                                                Act act) {
  return detail::breaking<N, detail::whole_group>(x, act);
}

/// Returns true if `act(p, x)` is the same for every signed permutation p of `N` symbols. Otherwise
/// it breaks a precondition, and names a generator that changes `x`. In a `static_assert`, that is
/// a compile error. Unless `act` is one of the library's, `N` is at most 6, or 5 in a constant
/// expression.
template <std::size_t N, class X, detail::group_action<N, X> Act>
constexpr bool assert_invariant(const X& x, Act act) {
  using order = detail::whole_group;
  return detail::require_unbroken<N, order>(detail::breaking<N, order>(x, act),
                                            detail::generator_indices<N, order>{});
}

/// Returns a `std::optional` that holds an entry p of `Group` that changes `act(p, x)`, or is empty
/// if there is none. `Group` is a constant array that forms a group.
template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
[[nodiscard]] constexpr std::optional<detail::member_of<Group>> breaking_generator(const X& x,
                                                                                   Act act) {
  return detail::breaking<detail::n_of<Group>, detail::group_order<Group>>(x, act);
}

// The next two call breaking_generator, so that its std::optional is complete before `Group` is
// checked. GCC 16 cannot instantiate one after an error, and would report three more errors.

/// Returns whether `act(p, x)` is the same for every p in `Group`, a constant array that forms a
/// group. Unless `act` is one of the library's, a constant expression allows 4,096 entries.
template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
[[nodiscard]] constexpr bool is_invariant(const X& x, Act act) {
  return !twisted::breaking_generator<Group, X, Act&>(x, act);
}

/// Returns true if `act(p, x)` is the same for every p in `Group`, a constant array that forms a
/// group. Otherwise it breaks a precondition, and names a generator that changes `x`.
template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
constexpr bool assert_invariant(const X& x, Act act) {
  const auto found = twisted::breaking_generator<Group, X, Act&>(x, act);
  constexpr std::size_t n = detail::n_of<Group>;
  using order = detail::group_order<Group>;
  return detail::require_unbroken<n, order>(found, detail::generator_indices<n, order>{});
}

}  // namespace twisted
