#pragma once

// The Boost.Hana interface: the same orders and actions, on types and heterogeneous tuples.

#include <twisted/platform/prologue.hpp>

#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/ext/std/array.hpp>

#include <twisted/hana/detail/concepts.hpp>
#include <twisted/hana/detail/tuples.hpp>
#include <twisted/twisted.hpp>

namespace twisted::meta {

/// A `signed_permutation`, `twist` or ruler table as a `hana::tuple` of `hana::int_c`.
template <auto Value>
  requires detail::hana_foldable<decltype(Value)>
inline constexpr auto constants = detail::make_constants<Value>();

/// The `signed_permutation` that a Hana sequence of integers or integral constants spells. Checked.
template <detail::hana_foldable Xs>
[[nodiscard]] constexpr auto to_permutation(const Xs& xs) {
  return boost::hana::unpack(xs, [](const auto&... x) {
    return signed_permutation<sizeof...(x)>{detail::integer_in(x)...};
  });
}

/// The `twist` that a Hana sequence of a position and a length spells. Checked.
template <detail::hana_foldable Xs>
[[nodiscard]] constexpr twist to_twist(const Xs& xs) {
  return boost::hana::unpack(xs, [](const auto& position, const auto& length) {
    return twist{detail::integer_in(position), detail::integer_in(length)};
  });
}

/// A Hana sequence of integral constants as the `std::array` that a ruler table would be.
template <detail::hana_foldable Xs>
[[nodiscard]] constexpr auto to_ruler_table(const Xs& xs) {
  return boost::hana::unpack(xs, []<class... Constant>(const Constant&...) {
    static_assert((detail::between(Constant::value, -127, 127) && ...),
                  "twisted::meta::to_ruler_table: each entry must be in -127..127");
    return std::array<std::int8_t, sizeof...(Constant)>{
        static_cast<std::int8_t>(Constant::value)...};
  });
}

/// Applies a constant `signed_permutation`, `twist` or entry of `ordering` to a Hana sequence,
/// whose elements are moved if it is an rvalue. Only the elements that are negated need be
/// negatable.
template <auto Action, detail::hana_sequence Xs,
          std::move_constructible Negate = detail::negate_function>
  requires detail::constant_action<std::remove_const_t<decltype(Action)>>
[[nodiscard]] constexpr auto apply(Xs&& xs, Negate negation = {}) {
  constexpr std::size_t n = detail::hana_length<Xs>;
  constexpr auto p = [] {
    if constexpr (detail::acts<std::remove_const_t<decltype(Action)>>) {
      return twisted::apply(Action, signed_permutation<n>{});
    } else {
      return twisted::apply(meta::to_permutation(Action), signed_permutation<n>{});
    }
  }();
  return [&]<std::size_t... I>(std::index_sequence<I...>) {
    return boost::hana::make<boost::hana::tag_of_t<Xs>>(
        // NOLINTNEXTLINE(bugprone-use-after-move): each element is taken once
        detail::pick<p[I]>(std::forward<Xs>(xs), negation)...);
  }(std::make_index_sequence<n>{});
}

/// `table<N, Order>` as a `hana::tuple` of tuples of `hana::int_c`.
template <std::size_t N, order Order = orders::twisted_plain_changes>
inline constexpr decltype(detail::ordering_of<N, Order>(detail::ranks_of<N, Order>{})) ordering{};

/// Every signed arrangement of a Hana sequence, in twisted plain changes order, as a `hana::tuple`
/// of `hana::tuple`s. Each element is negated once, and copied.
template <detail::hana_sequence Xs, std::move_constructible Negate = detail::negate_function>
[[nodiscard]] constexpr auto signed_permutations(const Xs& xs, Negate negation = {}) {
  return detail::arrange_all<boost::hana::tuple, orders::twisted_plain_changes>(xs, negation);
}

/// Every arrangement of a Hana sequence, in plain changes order, as a `hana::basic_tuple` of
/// `hana::basic_tuple`s, which compile far faster than n! `hana::tuple`s.
template <detail::hana_sequence Xs>
[[nodiscard]] constexpr auto permutations(const Xs& xs) {
  return detail::arrange_all<boost::hana::basic_tuple, orders::plain_changes>(xs, negate);
}

}  // namespace twisted::meta

#include <twisted/platform/epilogue.hpp>
