#pragma once

// `table` and `changes`, with what makes them for twisted plain changes. generate/table.hpp adds
// the other orders.

#include <twisted/core/detail/fixed_permutation.hpp>
#include <twisted/generate/detail/ranks/unrank.hpp>
#include <twisted/generate/detail/rows/entries.hpp>

namespace twisted {
namespace orders {
struct twisted_plain_changes;
}  // namespace orders

namespace detail {

// Its name is the error where only <twisted/table.hpp> was included.
template <class Order>
struct tables_from_twisted_hpp;

template <std::size_t N>
inline constexpr std::size_t row_table_size = factorial(N) << N;

// Rows fill whole words only from n = 4, so smaller tables are made one value at a time.
template <>
struct tables_from_twisted_hpp<orders::twisted_plain_changes> {
  template <std::size_t N>
  static constexpr auto entries() {
    static_assert(
        N <= row_table_limit,
        "twisted::table: n is past the limit (7); use twisted::view or twisted::generator");
    constexpr std::size_t n = N < 4 ? N : 0;
    std::array<signed_permutation<n>, row_table_size<n>> made{};
    for (std::uint32_t k = 0; k < made.size(); ++k) word_unrank<true, n>(k, made[k].detail_symbols);
    // Without the cast, GCC takes a later read of the one empty entry for a write.
    return __builtin_bit_cast(decltype(made), made);
  }

  template <std::size_t N>
  static constexpr auto moves() {
    static_assert(
        N <= row_table_limit,
        "twisted::changes: n is past the limit (7); use twisted::view or twisted::generator");
    if constexpr (N == 0 || N > row_table_limit) {
      return std::array<twist, 0>{};
    } else if constexpr (N < 4) {
      std::array<twist, row_table_size<N>> made{};
      for (std::size_t k = 0; k < made.size(); ++k) {
        const std::size_t place = (k + 1) % factorial(N);
        made[k] = place == 0 ? twist{unchecked{}, closing_position(N, k / factorial(N)), 1}
                             : twist{unchecked{}, sweep_position(N, place), 2};
      }
      return made;
    } else {
      return __builtin_bit_cast(
          std::array<twist, row_table_size<N>>,
          changes_by_rows<N>(std::make_index_sequence<std::size_t{1} << N>{}));
    }
  }
};

}  // namespace detail

/// Every entry of the order, as a `std::array` computed at compile time when it is first named.
template <std::size_t N, class Order = orders::twisted_plain_changes>
inline constexpr auto table = detail::tables_from_twisted_hpp<Order>::template entries<N>();

// Initialised in place: returning it from a function would cost the compiler further copies.
template <std::size_t N>
  requires(N >= 4 && N <= detail::row_table_limit)
inline constexpr auto table<N, orders::twisted_plain_changes> = __builtin_bit_cast(
    std::array<signed_permutation<N>, detail::row_table_size<N>>, detail::all_rows<N>);

/// The moves, as a `std::array`: [k] leads on from entry k. In a cyclic order with more than one
/// entry, the last move closes the cycle; otherwise there is one move fewer than entries.
template <std::size_t N, class Order = orders::twisted_plain_changes>
inline constexpr auto changes = detail::tables_from_twisted_hpp<Order>::template moves<N>();

}  // namespace twisted
