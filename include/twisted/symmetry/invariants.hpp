#pragma once

// Whether a group leaves an object as it is. What its generators leave alone, all of it does.

#include <twisted/platform/prologue.hpp>

#include <optional>

#include <twisted/symmetry/detail/group_action.hpp>
#include <twisted/text/write.hpp>

namespace twisted {
namespace detail {

// The whole group's are -1 2 3 ... n, 2 1 3 ... n and 2 3 ... n 1, of which a small n needs fewer.
template <std::size_t N, order Order>
constexpr std::size_t generator_count() noexcept {
  if constexpr (is_listing<Order>) {
    return finished<cosets<N, Order>>.generator_count;
  } else {
    return smaller<std::size_t>(N, 3);
  }
}

template <std::size_t N, order Order, std::size_t K>
inline constexpr signed_permutation<N> generator_at = [] {
  signed_permutation<N> p;
  if constexpr (is_listing<Order>) {
    p = table<N, Order>[finished<cosets<N, Order>>.generators[K]];
  } else if constexpr (K == 0) {
    p.detail_symbols[0] = -1;
  } else {
    constexpr std::size_t turned = K == 1 ? 2 : N;
    for (std::size_t i = 0; i != turned; ++i)
      p.detail_symbols[i] = static_cast<std::int8_t>((i + 1) % turned + 1);
  }
  return p;
}();

// An action needs no more than its generators tried. These are for catching what is no action.
inline constexpr std::size_t further_trials = 12;

template <std::size_t N, order Order>
constexpr signed_permutation<N> further_trial(std::size_t k) noexcept {
  constexpr std::size_t size = count_of<N, Order>;
  if constexpr (is_listing<Order>) {
    return table<N, Order>[(2 * k + 1) * size / (2 * further_trials)];
  } else if constexpr (N <= 2) {
    return table<N>[k % size];
  } else {
    // A shuffle with any signs. For n = 3 these take each symbol to each place with each sign.
    signed_permutation<N> p;
    std::uint32_t random = 262U + static_cast<std::uint32_t>(k);
    for (std::size_t left = N; left != 0; --left) {
      random = (random ^ random >> 15U) * 0x2C1B3C6DU;
      random = (random ^ random >> 12U) * 0x297A2D39U;
      const std::int8_t v =
          std::exchange(p.detail_symbols[(random >> 16U) % left], p.detail_symbols[left - 1]);
      p.detail_symbols[left - 1] = (random >> 15U & 1U) != 0 ? opposite(v) : v;
    }
    return p;
  }
}

template <std::size_t N, order Order>
inline constexpr auto trials =
    []<std::size_t... K, std::size_t... J>(std::index_sequence<K...>, std::index_sequence<J...>) {
      return std::array<signed_permutation<N>, sizeof...(K) + sizeof...(J)>{
          generator_at<N, Order, K>..., further_trial<N, Order>(J)...};
    }(std::make_index_sequence<generator_count<N, Order>()>{},
      std::make_index_sequence<further_trials>{});

// The first of the trials that changes x, or their number.
template <std::size_t N, order Order, class X, class Act>
constexpr std::size_t first_breaking(const X& x, Act& act) {
  const signed_permutation<N> identity;
  const image_under<Act, N, X> same = act(identity, x);
  std::size_t k = 0;
  while (k != trials<N, Order>.size() && act(trials<N, Order>[k], x) == same) ++k;
  return k;
}

template <std::size_t N, order Order, class X, class Act>
constexpr bool unbroken(const X& x, Act& act) {
  return detail::first_breaking<N, Order>(x, act) == trials<N, Order>.size();
}

template <std::size_t N, order Order, class X, class Act>
constexpr std::optional<signed_permutation<N>> breaking(const X& x, Act& act) {
  const std::size_t k = detail::first_breaking<N, Order>(x, act);
  if (k == trials<N, Order>.size()) return std::nullopt;
  return trials<N, Order>[k];
}

template <int... Symbols>
inline constexpr auto changed_by = [] {
  constexpr std::string_view lead = "twisted::assert_invariant: it is changed by ";
  fixed_text<lead.size() + 5 * sizeof...(Symbols)> text;
  for (const char c : lead) text.push_back(c);
  detail::append_numbers(text, std::array{Symbols...});
  return text;
}();

// A compiler's trace does not show a computed message, but does show these arguments.
template <int... Symbols>
constexpr void require_unchanged_by(permutation<Symbols...> /*generator*/, bool holds) {
  require(holds, changed_by<Symbols...>.c_str());
}

template <std::size_t N, order Order, std::size_t K = 0>
constexpr bool require_unbroken([[maybe_unused]] std::size_t breaking) {
  if constexpr (!is_listing<Order>) {
    require(N < 1 || breaking != 0, "twisted::assert_invariant: it is changed by -1 2 3 ... n");
    require(N < 2 || breaking != 1, "twisted::assert_invariant: it is changed by 2 1 3 ... n");
    require(N < 3 || breaking != 2, "twisted::assert_invariant: it is changed by 2 3 ... n 1");
  } else if constexpr (K != generator_count<N, Order>()) {
    detail::require_unchanged_by(shown<generator_at<N, Order, K>>{}, breaking != K);
    return require_unbroken<N, Order, K + 1>(breaking);
  }
  require(breaking == trials<N, Order>.size(),
          "twisted::assert_invariant: no generator changes it but a product of them does, so that "
          "is no action");
  return true;
}

}  // namespace detail

/// Whether every signed permutation leaves x as it is. The calls of `act` are few, at any n.
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr bool is_invariant(const X& x, Act act) {
  return detail::unbroken<N, detail::whole_group>(x, act);
}

/// One of the group's generators that changes x, if there is one. If `act` is no action, it may be
/// some other element.
template <std::size_t N, class X, detail::group_action<N, X> Act>
[[nodiscard]] constexpr std::optional<signed_permutation<N>> breaking_generator(const X& x,
                                                                                Act act) {
  return detail::breaking<N, detail::whole_group>(x, act);
}

/// True, or a broken precondition that names that generator: in a `static_assert`, a compile error.
template <std::size_t N, class X, detail::group_action<N, X> Act>
constexpr bool assert_invariant(const X& x, Act act) {
  return detail::require_unbroken<N, detail::whole_group>(
      detail::first_breaking<N, detail::whole_group>(x, act));
}

// The same three for a group.

template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
[[nodiscard]] constexpr bool is_invariant(const X& x, Act act) {
  return detail::unbroken<detail::n_of<Group>, detail::group_order<Group>>(x, act);
}

template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
[[nodiscard]] constexpr auto breaking_generator(const X& x, Act act) {
  return detail::breaking<detail::n_of<Group>, detail::group_order<Group>>(x, act);
}

template <auto& Group, class X, detail::group_action<detail::member_of<Group>::size(), X> Act>
constexpr bool assert_invariant(const X& x, Act act) {
  constexpr std::size_t n = detail::n_of<Group>;
  using order = detail::group_order<Group>;
  return detail::require_unbroken<n, order>(detail::first_breaking<n, order>(x, act));
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
