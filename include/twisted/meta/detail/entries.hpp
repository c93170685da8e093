#pragma once

// The one way to turn a table into types, for meta.hpp and hana.hpp. An entry becomes a sequence of
// symbols, and each symbol then picks its element out of a pool.

#include <twisted/twisted.hpp>

namespace twisted::detail {

template <class...>
struct type_list {};

// Entry K of a table, as an integer_sequence. The table is named by N and Order. Passing its value
// as a template argument would make the compiler hash all of it for each entry.
template <std::size_t N, order Order, std::size_t K, std::size_t... I>
auto symbols_at(std::index_sequence<I...>) -> std::integer_sequence<int, table<N, Order>[K][I]...>;

template <std::size_t N, order Order, std::size_t K>
using symbols_t = decltype(symbols_at<N, Order, K>(std::make_index_sequence<N>{}));

template <std::size_t N, order Order>
using ranks_of = std::make_index_sequence<table<N, Order>.size()>;

// hana.hpp specialises this for its sequences, with a function read(value) that gives the
// signed_permutation which the sequence spells.
template <class T>
struct spelling {};

template <class T>
concept constant_action = acts<T> || requires(const T& value) { spelling<T>::read(value); };

template <auto Action, std::size_t N>
constexpr signed_permutation<N> make_permutation() {
  using type = std::remove_const_t<decltype(Action)>;
  if constexpr (!acts<type>) {
    return make_permutation<spelling<type>::read(Action), N>();
  } else if constexpr (!extents_agree<type, N>()) {
    static_assert(extents_agree<type, N>(), "twisted::meta: the data must have n elements");
    return {};  // This causes no further error.
  } else if constexpr (!requires {
                         typename constant_probe<twisted::apply(Action, signed_permutation<N>{})>;
                       }) {
    static_assert(always_false<type>, "twisted::meta: the move does not fit the data");
    return {};
  } else {
    return twisted::apply(Action, signed_permutation<N>{});
  }
}

template <auto Action, std::size_t N>
inline constexpr signed_permutation<N> permutation_of = make_permutation<Action, N>();

template <auto Action, std::size_t... I>
auto symbols_after(std::index_sequence<I...>)
    -> std::integer_sequence<int, permutation_of<Action, sizeof...(I)>[I]...>;

// What the action makes of the symbols 1 to N, as an integer_sequence.
template <auto Action, std::size_t N>
using symbols_of = decltype(symbols_after<Action>(std::make_index_sequence<N>{}));

template <int N, int... I>
auto both_signs(std::integer_sequence<int, I...>)
    -> std::integer_sequence<int, (I < N ? I + 1 : N - I - 1)...>;

// The symbols that occur in the order: 1 to N and then, if it has signs, -1 to -N.
template <int N, order Order>
using symbols_in = decltype(both_signs<N>(
    std::make_integer_sequence<int, Order::symbols == alphabet::signed_permutation ? 2 * N : N>{}));

// A pool holds each element once, and its negative if that is needed. Each is a base class,
// labelled with its signed symbol. Reading one is then a conversion to that base, which
// instantiates nothing.
template <int Symbol, class T>
struct labelled {
  using type = T;
  T value;
};

template <class... Labelled>
struct pool : Labelled... {};

template <int Symbol, class T>
auto base_for(const labelled<Symbol, T>*) -> labelled<Symbol, T>;

template <int Symbol, class Pool>
struct slot {
  using base = decltype(base_for<Symbol>(static_cast<const Pool*>(nullptr)));
  using type = typename base::type;
};

// The most entries that become types or template arguments at once. It admits six symbols, or four
// with signs, which compile in a second or two. One symbol more gives seven or ten times as many.
inline constexpr std::size_t constant_limit = 1024;

template <std::size_t N, class Order>
concept within_constant_limit = count_of<N, Order> != 0 && count_of<N, Order> <= constant_limit;

}  // namespace twisted::detail
