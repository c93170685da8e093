#pragma once

// Makes the values of `table` and `changes` for twisted plain changes, without the engine.

#include <twisted/core/detail/diagnostics.hpp>
#include <twisted/core/fixed_permutation.hpp>
#include <twisted/generate/detail/rows/entries.hpp>
#include <twisted/generate/detail/rows/twists.hpp>

namespace twisted {
namespace orders {
struct twisted_plain_changes;
}  // namespace orders

namespace detail {

// Makes the tables of an order. For any order but the default it is defined in generate/table.hpp.
// A user who has only the light header sees this name in the error, and so learns what to include.
template <class Order>
struct tables_from_twisted_hpp;

template <std::size_t N>
inline constexpr std::size_t row_table_size = factorial(N) << N;

// Applies a twist of length 1 or 2. The light header does not have apply().
constexpr void apply_short_twist(twist t, std::int8_t* symbols) noexcept {
  std::int8_t& left = symbols[t.position];
  std::int8_t& right = symbols[t.position + t.length - 1];
  const std::int8_t old_left = left;
  left = static_cast<std::int8_t>(-right);
  right = static_cast<std::int8_t>(-old_left);
}

// The table as the order defines it: start from the identity, and apply each twist in turn.
template <std::size_t N>
constexpr auto entries_by_twisting() {
  std::array<signed_permutation<N>, row_table_size<N>> entries{};
  for (std::size_t k = 1; k < entries.size(); ++k) {
    entries[k] = entries[k - 1];
    apply_short_twist(twist_after(N, k - 1), entries[k].detail_symbols);
  }
  // The cast changes nothing. Without it, GCC 11 and 12 take a later read of table<0> for a write.
  // GCC 16 does not.
  return __builtin_bit_cast(decltype(entries), entries);
}

template <>
struct tables_from_twisted_hpp<orders::twisted_plain_changes> {
  // For 4 <= N <= 7, `table` has a specialisation, which does not call this.
  template <std::size_t N>
  static constexpr auto entries() {
    static_assert(
        N <= row_table_limit,
        "twisted::table: n is past the limit (7); use twisted::view or twisted::generator");
    if constexpr (N <= row_table_limit) {
      return entries_by_twisting<N>();
    } else {
      return stand_in<std::array<signed_permutation<0>, 1>>;
    }
  }

  template <std::size_t N>
  static constexpr auto moves() {
    static_assert(
        N <= row_table_limit,
        "twisted::changes: n is past the limit (7); use twisted::view or twisted::generator");
    if constexpr (N == 0 || N > row_table_limit) {
      return std::array<twist, 0>{};
    } else if constexpr (N < least_size_for_rows) {
      std::array<twist, row_table_size<N>> twists{};
      for (std::size_t k = 0; k < twists.size(); ++k) twists[k] = twist_after(N, k);
      return twists;
    } else {
      return __builtin_bit_cast(
          std::array<twist, row_table_size<N>>,
          changes_by_rows<N>(std::make_index_sequence<std::size_t{1} << N>{}));
    }
  }
};

}  // namespace detail

}  // namespace twisted
