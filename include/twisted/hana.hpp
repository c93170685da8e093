#pragma once

// The Boost.Hana interface: the same orders and actions, on heterogeneous tuples. It includes
// only the few headers of Hana that it needs.

#include <twisted/platform/prologue.hpp>
TWISTED_DETAIL_BEGIN_OWN_PACKING

#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/ext/std/array.hpp>
#include <boost/hana/not_equal.hpp>

#include <twisted/hana/detail/concepts.hpp>
#include <twisted/hana/detail/tuples.hpp>
#include <twisted/meta.hpp>

namespace twisted::meta {

/// A constant `signed_permutation`, `twist` or ruler table, as a `hana::tuple` of `hana::int_c`.
/// For example:
///
///     static_assert(meta::constants<signed_permutation{2, -1}> == hana::tuple_c<int, 2, -1>);
template <auto Value>
  requires detail::hana_foldable<decltype(Value)>
inline constexpr auto constants = detail::make_constants<Value>();

/// Returns the `signed_permutation` whose symbols are the elements of a Hana sequence of integers
/// or integral constants. Their magnitudes must be 1 to n, once each.
template <detail::hana_foldable Xs>
[[nodiscard]] constexpr auto to_permutation(const Xs& xs) {
  return boost::hana::unpack(xs, [](const auto&... x) {
    return signed_permutation<sizeof...(x)>{detail::integer_in(x)...};
  });
}

/// Returns the `twist` that a Hana sequence of two integers or integral constants describes: a
/// position in 0..255, and then a length in 1..255.
template <detail::hana_foldable Xs>
[[nodiscard]] constexpr twist to_twist(const Xs& xs) {
  return boost::hana::unpack(xs, [](const auto& position, const auto& length) {
    return twist{detail::integer_in(position), detail::integer_in(length)};
  });
}

/// Returns a Hana sequence of integral constants as a `std::array` of `std::int8_t`, which is the
/// type of a ruler table. Each must be in -127..127.
template <detail::hana_foldable Xs>
[[nodiscard]] constexpr auto to_ruler_table(const Xs& xs) {
  return boost::hana::unpack(xs, []<class... Constant>(const Constant&...) {
    static_assert((detail::between(Constant::value, -127, 127) && ...),
                  "twisted::meta::to_ruler_table: each term must be in -127..127");
    return std::array<std::int8_t, sizeof...(Constant)>{
        static_cast<std::int8_t>(Constant::value)...};
  });
}

/// Every entry of `table<N, Order>`, as a `hana::tuple` of tuples of `hana::int_c`. At the
/// compilers' default limits, `N` can be 4 with signs.
template <std::size_t N, order Order = orders::twisted_plain_changes>
inline constexpr decltype(detail::ordering_of<N, Order>(detail::ranks_of<N, Order>{})) ordering{};

/// Returns every signed arrangement of the Hana sequence `xs`, in the order of twisted plain
/// changes, as a `hana::tuple` of `hana::tuple`s. `negation` is called once for each element, and
/// the elements are copied. At the compilers' default limits, `xs` can have four elements.
template <detail::hana_sequence Xs, std::move_constructible Negate = detail::negate_function>
[[nodiscard]] constexpr auto signed_permutations(const Xs& xs, Negate negation) {
  return detail::arrange_all<boost::hana::tuple, orders::twisted_plain_changes>(xs, negation);
}

/// Returns every signed arrangement of the Hana sequence `xs`, as a `hana::tuple` of
/// `hana::tuple`s, with `twisted::negate` as the negation.
template <detail::hana_sequence Xs>
[[nodiscard]] constexpr auto signed_permutations(const Xs& xs) {
  return meta::signed_permutations(xs, twisted::negate);
}

/// Returns every arrangement of the Hana sequence `xs`, without signs, in the order of plain
/// changes. The elements are copied. The result is a `hana::basic_tuple` of `hana::basic_tuple`s,
/// which compile much faster than `hana::tuple`s.
template <detail::hana_sequence Xs>
[[nodiscard]] constexpr auto permutations(const Xs& xs) {
  const detail::negate_function never_called;
  return detail::arrange_all<boost::hana::basic_tuple, orders::plain_changes>(xs, never_called);
}

}  // namespace twisted::meta

namespace twisted::detail {

template <class Xs>
  requires hana_sequence<Xs> && std::default_initializable<Xs>
struct spelling<Xs> {
  static constexpr auto read(const Xs& symbols) { return meta::to_permutation(symbols); }
};

}  // namespace twisted::detail

TWISTED_DETAIL_END_OWN_PACKING
#include <twisted/platform/epilogue.hpp>
