#pragma once

// The block path.
//
// While only the k fastest digits move, every move is fixed by position. So each such block is the
// order's first block applied to a base arrangement: entry = pattern * base. A signed ruler reads
// it forwards and backwards in turn, and an unsigned one always forwards. The base is the entry
// whose k fastest digits are 0. For n <= 16 it fits in a vector register, and applying it is a
// shuffle.

#include <twisted/generate/detail/blocks/shape.hpp>
#include <twisted/generate/detail/walker.hpp>
#include <twisted/platform/kernels.hpp>
#include <twisted/platform/once.hpp>

namespace twisted::detail {

// The first block, read one way.
template <order Order>
struct block_reading {
  // A shuffle reads 16 bytes from any entry.
  alignas(64) std::uint8_t slots[block_bytes<Order> + 16];
  // [k] lies between entries k and k + 1.
  std::conditional_t<sweeps<Order>, move_t<Order>[most_block_entries], char> moves;
  // The inverse of the last entry: where that has each slot of the base, and with which sign.
  std::uint8_t back_from_end[16];
  const block_reading* reversed;  // the reading of the blocks on either side
};

template <order Order>
struct block_pattern : block_shape {
  block_reading<Order> forwards{};
  block_reading<Order> backwards{};

  template <std::size_t N>
  TWISTED_DETAIL_COLD void make(std::size_t n) {
    static_cast<block_shape&>(*this) = shape_of_blocks<Order>(n);
    forwards.reversed = Order::signed_ruler ? &backwards : &forwards;
    backwards.reversed = &forwards;
    const auto slot_for = [](std::size_t place, bool negative) {
      return static_cast<std::uint8_t>(negative ? place + negative_slot : place);
    };
    walker<N, Order> first_block{n};
    const std::int8_t* const entry = first_block.entry().data();
    std::uint8_t home[17]{};  // each symbol's slot in the order's start
    for (std::size_t i = 0; i < n; ++i) home[magnitude(entry[i])] = slot_for(i, entry[i] < 0);
    for (std::size_t k = 0; k < entries; ++k, first_block.next()) {
      if constexpr (sweeps<Order>) {
        if (k > 0)
          forwards.moves[k - 1] = backwards.moves[entries - 1 - k] = first_block.last_move();
      }
      for (std::size_t i = 0; i < n; ++i) {
        const std::size_t place = home[magnitude(entry[i])] % negative_slot;
        const bool negative = (entry[i] < 0) != (home[magnitude(entry[i])] >= negative_slot);
        forwards.slots[k * n + i] = backwards.slots[(entries - 1 - k) * n + i] =
            slot_for(place, negative);
        forwards.back_from_end[place] = slot_for(i, negative);
        backwards.back_from_end[i] = slot_for(i, false);
      }
    }
  }
};

// Made on first use: that takes microseconds, where a constant would cost every build. A run-time
// n has one for each size, of which only those that are used take up memory.
template <std::size_t N, order Order>
inline constinit made_once<block_pattern<Order>> patterns[N == std::dynamic_extent ? 13 : 1]{};

// Null where there are no blocks, as in a constant expression.
template <std::size_t N, order Order>
constexpr const block_pattern<Order>* pattern_for(std::size_t n) {
  if (std::is_constant_evaluated() || !block_sized(n) || active_level() == level_none)
    return nullptr;
  return patterns<N, Order>[N == std::dynamic_extent ? n - 4 : 0].get(
      [n](block_pattern<Order>& pattern) { pattern.template make<N>(n); });
}

}  // namespace twisted::detail
