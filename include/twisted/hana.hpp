#pragma once

// The Boost.Hana interface: the same orders and actions, on types and heterogeneous tuples.

#include <boost/hana/at.hpp>
#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/concept/sequence.hpp>
#include <boost/hana/ext/std/array.hpp>
#include <boost/hana/integral_constant.hpp>
#include <boost/hana/length.hpp>
#include <boost/hana/tuple.hpp>

#include <twisted/core/detail/quiet_begin.hpp>

#include <twisted/detail/hana_concepts.hpp>
#include <twisted/twisted.hpp>

namespace twisted {
namespace detail {

template <class Xs>
concept hana_sequence = boost::hana::Sequence<Xs>::value;

template <class Xs>
concept hana_foldable = boost::hana::Foldable<Xs>::value;

template <class Xs>
inline constexpr std::size_t length_of =
    decltype(boost::hana::length(std::declval<const Xs&>()))::value;

// An integer itself, or the one that an integral constant stands for.
template <class T>
  requires integer<T> || integer<std::remove_const_t<decltype(T::value)>>
constexpr auto integer_in(const T& x) noexcept {
  if constexpr (integer<T>) {
    return x;
  } else {
    return T::value;
  }
}

template <int... Values>
using int_tuple = boost::hana::tuple<boost::hana::integral_constant<int, Values>...>;

template <auto Value>
constexpr auto make_constants() {
  if constexpr (std::same_as<std::remove_const_t<decltype(Value)>, twist>) {
    return int_tuple<Value.position, Value.length>{};
  } else {
    return []<std::size_t... I>(std::index_sequence<I...>) {
      return int_tuple<Value[I]...>{};
    }(std::make_index_sequence<Value.size()>{});
  }
}

// Element |Symbol| of xs, counted from 1. `negation` is not even looked at for a positive Symbol.
template <int Symbol, class Xs, class Negate>
constexpr decltype(auto) pick(Xs&& xs, Negate& negation) {
  auto&& element = boost::hana::at_c<magnitude(Symbol) - 1>(std::forward<Xs>(xs));
  if constexpr (Symbol > 0) {
    return std::forward<decltype(element)>(element);
  } else {
    static_assert(std::invocable<Negate&, decltype(element)>,
                  "twisted::meta: an element cannot be negated; pass a negation");
    // By value: the negation may hand back a reference to its own temporary.
    return std::decay_t<std::invoke_result_t<Negate&, decltype(element)>>(
        negation(std::forward<decltype(element)>(element)));
  }
}

// Entry K of a table, as template arguments. Naming the table by its parameters, and not by its
// value, keeps the compiler from hashing the whole of it for each entry.
template <std::size_t N, order Order, std::size_t K, std::size_t... I>
auto symbols_at(std::index_sequence<I...>) -> std::integer_sequence<int, table<N, Order>[K][I]...>;

template <std::size_t N, order Order, std::size_t K>
using symbols_t = decltype(symbols_at<N, Order, K>(std::make_index_sequence<N>{}));

template <int... Symbols>
auto constants_of(std::integer_sequence<int, Symbols...>) -> int_tuple<Symbols...>;

template <std::size_t N, order Order, std::size_t... K>
auto ordering_of(std::index_sequence<K...>)
    -> boost::hana::tuple<decltype(constants_of(symbols_t<N, Order, K>{}))...>;

// The elements, then their negatives if any are needed, each under its signed symbol. Reaching one
// is a conversion to a base, which instantiates nothing.
template <int Symbol, class T>
struct labelled {
  using type = T;
  T value;
};

template <class... Labelled>
struct pool : Labelled... {};

template <int... Symbols, class Xs, class Negate>
constexpr auto make_pool(const Xs& xs, Negate& negation) {
  return pool<labelled<Symbols, std::decay_t<decltype(pick<Symbols>(xs, negation))>>...>{
      {pick<Symbols>(xs, negation)}...};
}

template <int Symbol, class T>
auto base_for(const labelled<Symbol, T>*) -> labelled<Symbol, T>;

template <int Symbol, class Pool>
struct slot {
  using base = decltype(base_for<Symbol>(static_cast<const Pool*>(nullptr)));
  using type = typename base::type;
};

// The tuples are constructed directly, because hana::make costs three instantiations a call.
template <template <class...> class Tuple, class Pool, int... Symbols>
constexpr auto arrange(const Pool& from, std::integer_sequence<int, Symbols...> /*entry*/) {
  return Tuple<typename slot<Symbols, Pool>::type...>(
      static_cast<const typename slot<Symbols, Pool>::base&>(from).value...);
}

template <template <class...> class Tuple, class Pool, class... Entries>
constexpr auto arrange_each(const Pool& from, Entries... /*entries*/) {
  return Tuple<decltype(arrange<Tuple>(from, Entries{}))...>(arrange<Tuple>(from, Entries{})...);
}

template <template <class...> class Tuple, std::size_t N, order Order, class Pool, std::size_t... K>
constexpr auto arrange_all(const Pool& from, std::index_sequence<K...> /*ranks*/) {
  return arrange_each<Tuple>(from, symbols_t<N, Order, K>{}...);
}

template <std::size_t N, order Order>
using ranks_of = std::make_index_sequence<table<N, Order>.size()>;

}  // namespace detail

namespace meta {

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

/// Applies a constant `signed_permutation` or `twist` to a Hana sequence, whose elements are moved
/// if it is an rvalue. Only the elements that are negated need be negatable.
template <auto Action, detail::hana_sequence Xs,
          std::move_constructible Negate = detail::negate_function>
  requires detail::acts<std::remove_const_t<decltype(Action)>>
[[nodiscard]] constexpr auto apply(Xs&& xs, Negate negation = {}) {
  constexpr std::size_t n = detail::length_of<Xs>;
  constexpr auto p = twisted::apply(Action, signed_permutation<n>{});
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
  constexpr std::size_t n = detail::length_of<Xs>;
  using in_order = orders::twisted_plain_changes;
  return [&]<int... I>(std::integer_sequence<int, I...>) {
    return detail::arrange_all<boost::hana::tuple, n, in_order>(
        detail::make_pool<(I + 1)..., (-I - 1)...>(xs, negation), detail::ranks_of<n, in_order>{});
  }(std::make_integer_sequence<int, n>{});
}

/// Every arrangement of a Hana sequence, in plain changes order, as a `hana::basic_tuple` of
/// `hana::basic_tuple`s: instantiating n! `hana::tuple`s is most of what `hana::permutations`
/// costs.
template <detail::hana_sequence Xs>
[[nodiscard]] constexpr auto permutations(const Xs& xs) {
  constexpr std::size_t n = detail::length_of<Xs>;
  using in_order = orders::plain_changes;
  return [&]<int... I>(std::integer_sequence<int, I...>) {
    return detail::arrange_all<boost::hana::basic_tuple, n, in_order>(
        detail::make_pool<(I + 1)...>(xs, negate), detail::ranks_of<n, in_order>{});
  }(std::make_integer_sequence<int, n>{});
}

}  // namespace meta
}  // namespace twisted

#include <twisted/core/detail/quiet_end.hpp>
