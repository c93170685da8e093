#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/signed_permutation.hpp>

namespace twisted {

/// What an order's entries hold. It decides their type and how they are packed.
enum class alphabet : std::uint8_t { integers, bits, permutation, signed_permutation };

namespace detail {

template <class Order>
struct symbol_member {
  using type = std::int8_t;
};
template <class Order>
  requires integer<typename Order::symbol_type>
struct symbol_member<Order> {
  using type = typename Order::symbol_type;
};
template <class Order>
using symbol_of = typename symbol_member<Order>::type;

template <class Order>
using entry_span = std::span<symbol_of<Order>>;

// Each requirement has a name of its own, because the compiler's error quotes it.
template <class Order>
concept says_whether_its_ruler_is_signed = requires { std::bool_constant<Order::signed_ruler>{}; };

template <class Order>
concept lists_its_bases = requires(std::size_t n, std::size_t j) {
  { Order::digits(n) } -> std::integral;
  { Order::base(n, j) } -> std::integral;
};

template <class Order>
concept writes_its_start = requires(entry_span<Order> entry) { Order::start(entry); };

template <class Order>
concept remembers = requires { typename Order::template memory<1>; };

template <class Order>
concept reads_its_digit = bool{Order::reads_digit};

template <class Order>
using sample_memory = typename Order::template memory<1>;

template <class Order, class... Extra>
concept steps_with =
    requires(entry_span<Order> entry, int j, Extra... extra) { Order::step(entry, j, extra...); };

template <class Order>
concept steps_on_a_ruler_entry =
    (!reads_its_digit<Order> &&
     ((!remembers<Order> && steps_with<Order>) || steps_with<Order, sample_memory<Order>&>)) ||
    (reads_its_digit<Order> && ((!remembers<Order> && steps_with<Order, int>) ||
                                steps_with<Order, int, sample_memory<Order>&>));

}  // namespace detail

/// A Gray code given by a ruler sequence and a reading of its entries. All members are static:
///
///     bool signed_ruler          which ruler sequence drives it
///     digits(n), base(n, j)      how many bases, and base j, counted from 1
///     start(entry)               writes the first entry into a std::span<std::int8_t> of size n
///     step(entry, j)             does what ruler entry j says; may return the move that it made
///
/// docs/orders.md has the optional members.
template <class Order>
concept order = detail::says_whether_its_ruler_is_signed<Order> && detail::lists_its_bases<Order> &&
                detail::writes_its_start<Order> && detail::steps_on_a_ruler_entry<Order>;

namespace detail {

template <order Order>
inline constexpr alphabet alphabet_of = alphabet::integers;
template <order Order>
  requires requires { Order::symbols; }
inline constexpr alphabet alphabet_of<Order> = Order::symbols;

template <class Order>
concept permutes = alphabet_of<Order> == alphabet::permutation ||
                   alphabet_of<Order> == alphabet::signed_permutation;

}  // namespace detail

/// Specialise this as true for an order of permutations whose n - 1 fastest digits make moves that
/// depend on position alone. `for_each` and `fill` then take it a block at a time. It is no member,
/// so that an order which inherits from another does not inherit the promise.
template <class Order>
inline constexpr bool enable_blocks = false;

/// The type of an entry: `signed_permutation<N>` for permutations, signed or not, else an array.
/// For `std::dynamic_extent` it holds up to 127 symbols.
template <std::size_t N, order Order>
using entry_t = std::conditional_t<
    detail::permutes<Order>, signed_permutation<N>,
    std::conditional_t<N == std::dynamic_extent, detail::bounded_entry<detail::symbol_of<Order>>,
                       std::array<detail::symbol_of<Order>, N>>>;

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
