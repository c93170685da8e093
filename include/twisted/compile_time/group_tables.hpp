#pragma once

// The group's own tables, by rank.

#include <twisted/platform/prologue.hpp>

#include <twisted/compile_time/detail/cases.hpp>
#include <twisted/compile_time/detail/cosets.hpp>

namespace twisted {
namespace detail {

template <std::size_t N, order Order>
using narrow_rank = narrowest<count_of<N, Order> - 1>;

// The other orders' ranks are slower than a look-up, where they have any.
template <std::size_t N, order Order>
constexpr narrow_rank<N, Order> rank_in_table(const signed_permutation<N>& p) {
  if constexpr (has_word_ranks<N, Order>) {
    return static_cast<narrow_rank<N, Order>>(word_rank<is_twisted<Order>, N>(p.detail_symbols, N));
  } else {
    const std::size_t rank = index_of<N, Order>.find(table<N, Order>.data(), p);
    require(rank != count_of<N, Order>,
            "twisted: a product or an inverse is not an entry of this order");
    return static_cast<narrow_rank<N, Order>>(rank);
  }
}

template <std::size_t N, order Order>
struct product_with_generator {
  constexpr auto operator()(std::size_t k) const {
    constexpr std::size_t side = count_of<N, Order>;
    const signed_permutation<N>* const entries = table<N, Order>.data();
    return rank_in_table<N, Order>(entries[finished<cosets<N, Order>>.generators[k / side]] *
                                   entries[k % side]);
  }
};

// Only the generators' rows need products. The row of g p is that of p, looked up in that of g,
// and a pack makes that one step of the evaluation.
template <std::size_t N, order Order, std::size_t... J>
constexpr auto multiplied_out(std::index_sequence<J...> /*columns*/) {
  using cell = narrow_rank<N, Order>;
  constexpr std::size_t side = sizeof...(J);
  constexpr std::size_t cells = finished<cosets<N, Order>>.generator_count * side;
  const cell* const generators =
      tabulate<cells>(product_with_generator<N, Order>{}, pieces_of<128>).data();
  std::array<std::array<cell, side>, side> rows{};
  std::size_t queue[side]{finished<cosets<N, Order>>.identity};
  bool made[side]{};
  rows[queue[0]] = {{static_cast<cell>(J)...}};
  made[queue[0]] = true;
  for (std::size_t k = 0, count = 1; count != side; ++k) {
    const cell* const row = rows[queue[k]].data();
    for (const cell* by = generators; by != generators + cells; by += side) {
      const std::size_t product = by[queue[k]];
      if (std::exchange(made[product], true)) continue;
      rows[product] = {{by[row[J]]...}};
      queue[count++] = product;
    }
  }
  return rows;
}

template <std::size_t N, order Order>
constexpr auto make_product_table() {
  static_assert(permutes<Order>,
                "twisted::product_table: the order's entries must be permutations");
  static_assert(pair_cases<N, Order>::in_reach,
                "twisted::product_table: n is past the limit (512 entries, so n = 4 with signs)");
  if constexpr (!permutes<Order> || !pair_cases<N, Order>::in_reach) {
    return std::array{no_table};
  } else if constexpr (!forms_a_group<N, Order>()) {
    return std::array{no_table};
  } else {
    return multiplied_out<N, Order>(std::make_index_sequence<count_of<N, Order>>{});
  }
}

template <std::size_t N, order Order>
struct rank_of_inverse {
  constexpr auto operator()(const signed_permutation<N>& p) const {
    return rank_in_table<N, Order>(twisted::inverse(p));
  }
};

template <std::size_t N, order Order>
constexpr auto make_inverse_table() {
  static_assert(permutes<Order>,
                "twisted::inverse_table: the order's entries must be permutations");
  if constexpr (permutes<Order> && within_table_limit<N, Order>()) {
    return all_values<values_by_entry<N, Order, rank_of_inverse<N, Order>, 0>>();
  } else {
    return no_table;
  }
}

}  // namespace detail

/// `[i][j]` is the rank of `table[i] * table[j]`, in the narrowest unsigned type.
template <std::size_t N, order Order = orders::twisted_plain_changes>
inline constexpr auto product_table = detail::make_product_table<N, Order>();

/// `[k]` is the rank of `inverse(table[k])`, in the narrowest unsigned type.
template <std::size_t N, order Order = orders::twisted_plain_changes>
inline constexpr auto inverse_table = detail::make_inverse_table<N, Order>();

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
