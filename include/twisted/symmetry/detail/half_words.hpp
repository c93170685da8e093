#pragma once

// word_grid::moved() for a 32-bit processor, on which a 64-bit shift by a variable is slow. This
// branches on p instead, so that every mask and distance is a constant.
//
// It needs only two kinds of step, which keeps it small: exchanging an axis with the last one, and
// negating the last one. On an 8 x 8 grid, those are a transposition and a reversal of the bytes.

#include <twisted/core/detail/repeat.hpp>
#include <twisted/symmetry/detail/word_grid.hpp>

namespace twisted::detail {

template <std::size_t Side, std::size_t N>
class grid_in_halves {
 public:
  // Each axis in turn goes to the last place, is negated there if need be, and goes on to its own.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t moved(const signed_permutation<N>& p,
                                                             std::uint64_t set) noexcept {
    return [&]<std::size_t... I>(std::index_sequence<I...>) TWISTED_DETAIL_INLINE {
      [[maybe_unused]] int axis_at[at_least_one(N)]{int{I + 1}...};
      (fetch<I>(p.detail_symbols[I], axis_at, set), ...);
      return set;
    }(std::make_index_sequence<N>{});
  }

 private:
  using grid = word_grid<Side, N>;
  static constexpr std::size_t last = N - 1;
  static constexpr unsigned half_bits = 32;
  // This bit of a cell's number says which half of the word the cell is in.
  static constexpr std::size_t top_bit = cell_number_bits - 1;

  // Brings the axis that `symbol` names to place I. The earlier places are already right.
  template <std::size_t I>
  TWISTED_DETAIL_INLINE static constexpr void fetch(int symbol, int* axis_at,
                                                    std::uint64_t& set) noexcept {
    if constexpr (I == last) {
      if (symbol < 0) set = grid::flipped(set, last);
    } else if (symbol != axis_at[I]) {
      bring_to_last<I>(symbol, axis_at, set);
      if (symbol < 0) set = grid::flipped(set, last);
      set = exchanged_with_last<I>(set);
      axis_at[last] = axis_at[I];
    }
  }

  // Looks for the axis at place J and beyond.
  template <std::size_t J>
  TWISTED_DETAIL_INLINE static constexpr void bring_to_last(int symbol, int* axis_at,
                                                            std::uint64_t& set) noexcept {
    if constexpr (J != last) {
      if (symbol != axis_at[J] && symbol != -axis_at[J])
        return bring_to_last<J + 1>(symbol, axis_at, set);
      set = exchanged_with_last<J>(set);
      axis_at[J] = axis_at[last];
    }
  }

  template <std::size_t Axis>
  static constexpr std::uint64_t exchanged_with_last(std::uint64_t set) noexcept {
    auto low = static_cast<std::uint32_t>(set);
    auto high = static_cast<std::uint32_t>(set >> half_bits);
    repeat<grid::bits>([&](std::size_t k) TWISTED_DETAIL_INLINE {
      exchange_bits(low, high, Axis * grid::bits + k, last * grid::bits + k);
    });
    return (std::uint64_t{high} << half_bits) | low;
  }

  // Exchanges the bits i < j of every cell's number: the cells that have only bit i trade with
  // those that have only bit j. They are in the same half, unless j is the top bit.
  TWISTED_DETAIL_INLINE static constexpr void exchange_bits(std::uint32_t& low, std::uint32_t& high,
                                                            std::size_t i, std::size_t j) noexcept {
    const auto without_i = static_cast<std::uint32_t>(TWISTED_DETAIL_READABLE(grid::without)[i]);
    const auto without_j = static_cast<std::uint32_t>(TWISTED_DETAIL_READABLE(grid::without)[j]);
    if (j == top_bit) {
      const std::uint32_t differing = ((low >> (1U << i)) ^ high) & without_i;
      low ^= differing << (1U << i);
      high ^= differing;
    } else {
      const unsigned distance = (1U << j) - (1U << i);
      trade(low, ~without_i & without_j, distance);
      if constexpr (grid::cells > half_bits) trade(high, ~without_i & without_j, distance);
    }
  }
};

}  // namespace twisted::detail
