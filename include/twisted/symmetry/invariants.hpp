#pragma once

// Whether a group leaves an object unchanged. If each of its generators does, the whole group does,
// so only a few elements have to be tried.

#include <twisted/platform/prologue.hpp>

#include <optional>
#include <string_view>

#include <twisted/symmetry/detail/generators.hpp>
#include <twisted/symmetry/detail/group_action.hpp>
#include <twisted/symmetry/detail/scramble.hpp>
#include <twisted/symmetry/lifts.hpp>
#include <twisted/text/write.hpp>

namespace twisted {
namespace detail {

// For a true action the generators are enough. These further elements are tried in order to catch a
// function that does not obey the law of an action.
inline constexpr std::size_t further_trials = 12;

// A Fisher-Yates shuffle with random signs.
template <std::size_t N>
constexpr signed_permutation<N> shuffled(std::uint32_t random) noexcept {
  signed_permutation<N> p;
  for (std::size_t left = N; left != 0; --left) {
    random = scrambled(random);
    const std::size_t chosen = (random >> 16U) % left;  // The high bits are the most random.
    const bool negates = ((random >> 15U) & 1U) != 0;
    const std::int8_t v = p.detail_symbols[chosen];
    p.detail_symbols[chosen] = p.detail_symbols[left - 1];
    p.detail_symbols[left - 1] = negates ? opposite(v) : v;
  }
  return p;
}

template <std::size_t N, order Order>
constexpr signed_permutation<N> further_trial(std::size_t k) noexcept {
  constexpr std::size_t size = count_of<N, Order>;
  if constexpr (is_listing<Order>) {
    return table<N, Order>[(2 * k + 1) * size / (2 * further_trials)];  // evenly spaced
  } else if constexpr (N <= 2) {
    return table<N>[k % size];
  } else {
    // With this seed, the trials for n = 3 put each symbol at each position with each sign.
    constexpr std::uint32_t seed = 262;
    return shuffled<N>(seed + static_cast<std::uint32_t>(k));
  }
}

// The elements that are tried: the generators, and then the further trials.
template <std::size_t N, order Order>
inline constexpr auto trials =
    []<std::size_t... K, std::size_t... J>(std::index_sequence<K...>, std::index_sequence<J...>) {
      return std::array<signed_permutation<N>, sizeof...(K) + sizeof...(J)>{
          generators_of<N, Order>[K]..., further_trial<N, Order>(J)...};
    }(std::make_index_sequence<generator_count<N, Order>()>{},
      std::make_index_sequence<further_trials>{});

template <std::size_t N, order Order>
inline constexpr std::size_t trial_count = trials<N, Order>.size();

// The index of the first trial that changes x, or the number of trials if none does.
template <std::size_t N, order Order, class X, class Act>
constexpr std::size_t first_breaking(const X& x, Act& act) {
  const signed_permutation<N> identity;
  const image_under<Act, N, X> same = act(identity, x);
  constexpr std::size_t needed =
      is_built_in<Act> ? generator_count<N, Order>() : trial_count<N, Order>;
  for (std::size_t k = 0; k != needed; ++k) {
    if (!(act(TWISTED_DETAIL_READABLE(trials<N, Order>)[k], x) == same)) return k;
  }
  if constexpr (std::same_as<image_under<Act, N, X>, X> && !is_built_in<Act>) {
    require(same == x, "twisted: the identity changes the object, so that is not an action");
  }
  return trial_count<N, Order>;
}

template <std::size_t N, order Order, class X, class Act>
constexpr bool unbroken(const X& x, Act& act) {
  return detail::first_breaking<N, Order>(x, act) == trial_count<N, Order>;
}

template <std::size_t N, order Order, class X, class Act>
constexpr std::optional<signed_permutation<N>> breaking(const X& x, Act& act) {
  const std::size_t k = detail::first_breaking<N, Order>(x, act);
  if (k == trial_count<N, Order>) return std::nullopt;
  return TWISTED_DETAIL_READABLE(trials<N, Order>)[k];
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
constexpr void require_unchanged_by(permutation<Symbols...> /*generator*/, bool holds) {
  require(holds, TWISTED_DETAIL_READABLE(changed_by<Symbols...>).c_str());
}

template <std::size_t N, order Order, class X, class Act, std::size_t... K>
constexpr bool require_unbroken(const X& x, Act& act, std::index_sequence<K...> /*generators*/) {
  const std::size_t breaking = detail::first_breaking<N, Order>(x, act);
  (detail::require_unchanged_by(shown<generators_of<N, Order>[K]> {}, breaking != K), ...);
  require(breaking == trial_count<N, Order>,
          "twisted::assert_invariant: no generator changes it but a product of them does, so that "
          "is not an action");
  return true;
}

template <std::size_t N, order Order>
using generator_indices = std::make_index_sequence<generator_count<N, Order>()>;

}  // namespace detail

/// Returns whether `act(p, x)` is the same for every signed permutation p of `N` symbols. It tries
/// the group's three generators and up to twelve other elements, so `N` can be as large as 127.
///
/// `act` must be a group action: `act(p * q, x) == act(p, act(q, x))`. A function of the image,
/// such as a norm, is not one, and needs `assert_for_all`. For example:
///
///     constexpr std::array stencil{0, 1, 0, 1, -4, 1, 0, 1, 0};
///     static_assert(is_invariant<2>(stencil, on_arrays(on_cells<3>)));
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr bool is_invariant(const X& x, Act act) {
  return detail::unbroken<N, detail::whole_group>(x, act);
}

/// Returns a generator p of the signed permutations of `N` symbols for which `act(p, x)` differs
/// from `x`, or an empty optional if `x` is invariant. If `act` is not a group action, the result
/// may be some other permutation. For example:
///
///     static_assert(breaking_generator<2>(std::array{0, 1}, apply) == signed_permutation{2, 1});
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr std::optional<signed_permutation<N>> breaking_generator(const X& x,
                                                                                Act act) {
  return detail::breaking<N, detail::whole_group>(x, act);
}

/// Returns true if `act(p, x)` is the same for every signed permutation p of `N` symbols. Otherwise
/// it breaks a precondition, and names a generator that changes `x`. In a `static_assert`, that is
/// a compile error. `act` must be a group action.
template <std::size_t N, class X, detail::group_action<N, X> Act>
constexpr bool assert_invariant(const X& x, Act act) {
  using order = detail::whole_group;
  return detail::require_unbroken<N, order>(x, act, detail::generator_indices<N, order>{});
}

/// Returns whether `act(p, x)` is the same for every p in `Group`, a constant array that forms a
/// group. `act` must be a group action.
template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
[[nodiscard]] constexpr bool is_invariant(const X& x, Act act) {
  return detail::unbroken<detail::n_of<Group>, detail::group_order<Group>>(x, act);
}

/// Returns a `std::optional` that holds a generator p of `Group` for which `act(p, x)` differs from
/// `x`, or is empty if `x` is invariant. `Group` is a constant array that forms a group.
template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
[[nodiscard]] constexpr auto breaking_generator(const X& x, Act act) {
  return detail::breaking<detail::n_of<Group>, detail::group_order<Group>>(x, act);
}

/// Returns true if `act(p, x)` is the same for every p in `Group`, a constant array that forms a
/// group. Otherwise it breaks a precondition, and names a generator that changes `x`.
template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
constexpr bool assert_invariant(const X& x, Act act) {
  constexpr std::size_t n = detail::n_of<Group>;
  using order = detail::group_order<Group>;
  return detail::require_unbroken<n, order>(x, act, detail::generator_indices<n, order>{});
}

// A warning is put on an overload so that it falls on the caller's line. It is then given even if
// these are system headers.

/// Returns whether `act(p, x)` is the same for a few permutations p, and warns that this is no
/// proof, because `act` gives a number and is not an action. Use `assert_for_all`.
template <std::size_t N, class X, detail::measurement<N, X> Act>
[[nodiscard, deprecated(TWISTED_DETAIL_NOT_AN_ACTION)]] constexpr bool is_invariant(const X& x,
                                                                                    Act act) {
  return detail::unbroken<N, detail::whole_group>(x, act);
}

/// Looks for a change in `act(p, x)` among a few permutations p, and warns that this is no proof,
/// because `act` gives a number and is not an action. Use `assert_for_all`.
template <std::size_t N, class X, detail::measurement<N, X> Act>
[[nodiscard,
  deprecated(TWISTED_DETAIL_NOT_AN_ACTION)]] constexpr std::optional<signed_permutation<N>>
breaking_generator(const X& x, Act act) {
  return detail::breaking<N, detail::whole_group>(x, act);
}

/// Requires that `act(p, x)` is the same for a few permutations p, and warns that this is no proof,
/// because `act` gives a number and is not an action. Use `assert_for_all`.
template <std::size_t N, class X, detail::measurement<N, X> Act>
[[deprecated(TWISTED_DETAIL_NOT_AN_ACTION)]] constexpr bool assert_invariant(const X& x, Act act) {
  using order = detail::whole_group;
  return detail::require_unbroken<N, order>(x, act, detail::generator_indices<N, order>{});
}

/// Returns whether `act(p, x)` is the same for a few p in `Group`, and warns that this is no proof,
/// because `act` gives a number and is not an action. Use `assert_for_all`.
template <auto& Group, class X, detail::measurement<detail::member_of<Group>::size(), X> Act>
[[nodiscard, deprecated(TWISTED_DETAIL_NOT_AN_ACTION)]] constexpr bool is_invariant(const X& x,
                                                                                    Act act) {
  return detail::unbroken<detail::n_of<Group>, detail::group_order<Group>>(x, act);
}

/// Looks for a change in `act(p, x)` among a few p in `Group`, and warns that this is no proof,
/// because `act` gives a number and is not an action. Use `assert_for_all`.
template <auto& Group, class X, detail::measurement<detail::member_of<Group>::size(), X> Act>
[[nodiscard, deprecated(TWISTED_DETAIL_NOT_AN_ACTION)]] constexpr auto breaking_generator(
    const X& x, Act act) {
  return detail::breaking<detail::n_of<Group>, detail::group_order<Group>>(x, act);
}

/// Requires that `act(p, x)` is the same for a few p in `Group`, and warns that this is no proof,
/// because `act` gives a number and is not an action. Use `assert_for_all`.
template <auto& Group, class X, detail::measurement<detail::member_of<Group>::size(), X> Act>
[[deprecated(TWISTED_DETAIL_NOT_AN_ACTION)]] constexpr bool assert_invariant(const X& x, Act act) {
  constexpr std::size_t n = detail::n_of<Group>;
  using order = detail::group_order<Group>;
  return detail::require_unbroken<n, order>(x, act, detail::generator_indices<n, order>{});
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
