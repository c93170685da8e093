#pragma once

// The group's own tables, by rank.

#include <twisted/platform/prologue.hpp>

#include <twisted/compile_time/detail/cases.hpp>
#include <twisted/compile_time/detail/entry_index.hpp>
#include <twisted/group/product.hpp>

namespace twisted {
namespace detail {

template <std::size_t N, order Order>
using narrow_rank = std::conditional_t<count_of<N, Order> <= 256, std::uint8_t, std::uint16_t>;

// The other orders' ranks are slower than a look-up, where they have any.
template <std::size_t N, order Order>
constexpr narrow_rank<N, Order> rank_in_table(const signed_permutation<N>& p) {
  if constexpr (has_word_ranks<N, Order>) {
    return static_cast<narrow_rank<N, Order>>(word_rank<is_twisted<Order>, N>(p.detail_symbols, N));
  } else {
    const std::size_t rank = index_of<N, Order>.find(p);
    require(rank != count_of<N, Order>,
            "twisted: a product or an inverse is not an entry of this order");
    return static_cast<narrow_rank<N, Order>>(rank);
  }
}

// Each entry is a factor times the one before, and an order has few different factors: the first
// entry, and one for each move. So only the factors' rows need products and ranks.
template <std::size_t N, order Order>
struct factors {
  static constexpr std::size_t side = count_of<N, Order>;

  signed_permutation<N> distinct[side]{};
  std::size_t count = 0;
  std::size_t of_entry[side]{};

  constexpr factors() {
    std::size_t place_by_rank[side]{};  // from 1
    signed_permutation<N> before;
    for (std::size_t i = 0; i < side; before = table<N, Order>[i++]) {
      const signed_permutation<N> factor = table<N, Order>[i] * twisted::inverse(before);
      std::size_t& place = place_by_rank[rank_in_table<N, Order>(factor)];
      if (place == 0) distinct[count++] = factor, place = count;
      of_entry[i] = place - 1;
    }
  }
};

template <std::size_t N, order Order>
inline constexpr factors<N, Order> factors_of{};

template <std::size_t N, order Order>
inline constexpr auto factor_rows = tabulate<factors_of<N, Order>.count * count_of<N, Order>>(
    [](std::size_t k) {
      constexpr std::size_t side = count_of<N, Order>;
      return rank_in_table<N, Order>(factors_of<N, Order>.distinct[k / side] *
                                     table<N, Order>[k % side]);
    },
    pieces_of<128>);

// Row i is the row before, looked up in the row of its factor.
template <std::size_t N, order Order>
struct product_source {
  using cell = narrow_rank<N, Order>;
  static constexpr std::size_t side = count_of<N, Order>;
  static constexpr std::size_t size = side * side;
  static constexpr std::size_t piece_size = 2048;

  cell row[side]{};
  const cell* factor = nullptr;
  std::size_t rows = 0;
  std::size_t j = side;

  constexpr product_source() noexcept {
    for (std::size_t k = 0; k < side; ++k) row[k] = static_cast<cell>(k);
  }

  constexpr cell next() noexcept {
    if (j == side) {
      factor = factor_rows<N, Order>.data() + factors_of<N, Order>.of_entry[rows++] * side;
      j = 0;
    }
    cell& here = row[j++];
    return here = factor[here];
  }
};

template <std::size_t N, order Order>
constexpr auto make_product_table() {
  static_assert(permutes<Order>,
                "twisted::product_table: the order's entries must be permutations");
  static_assert(pair_cases<N, Order>::in_reach,
                "twisted::product_table: n is past the limit (512 entries, so n = 4 with signs)");
  if constexpr (permutes<Order> && pair_cases<N, Order>::in_reach) {
    using row = std::array<narrow_rank<N, Order>, count_of<N, Order>>;
    return all_values<product_source<N, Order>, std::array<row, count_of<N, Order>>>();
  } else {
    return std::array<std::array<int, 1>, 1>{};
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
