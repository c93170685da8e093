#pragma once

// The block path: the tuned way to traverse an order at run time, for 4 <= n <= 16.
//
// A block is a run of entries in which only the k fastest digits move. Those moves depend on
// position alone, so every block is the order's first block with other symbols in place of 1 to n:
//
//     entry = pattern * base
//
// The pattern is the corresponding entry of the first block. The base is the entry of this block
// whose k fastest digits are 0. With a signed ruler the pattern is read forwards and backwards in
// turn, and with an unsigned one always forwards. The base fits in a vector register, so the
// product is one shuffle, which platform/vectors.hpp calls relabelling.
//
// This header makes the patterns. sequence.hpp steps from one base to the next.

#include <twisted/generate/detail/blocks/shape.hpp>
#include <twisted/generate/detail/walker.hpp>
#include <twisted/platform/kernels.hpp>
#include <twisted/platform/once.hpp>

namespace twisted::detail {

// The first block, read in one direction.
template <order Order>
struct block_reading {
  // The entries, n slots each. The padding lets a shuffle read a whole vector from the last one.
  alignas(cache_line) std::uint8_t slots[block_bytes<Order> + vector_bytes];
  // moves[k] leads from entry k to entry k + 1. Only the sweeping orders need them.
  std::conditional_t<is_sweeping_order<Order>, move_t<Order>[most_block_entries], char> moves;
  // The inverse of the last entry: where that entry has each slot of the base, and with which sign.
  std::uint8_t back_from_end[vector_bytes];
  const block_reading* reversed;  // the reading of the blocks before and after this one
};

constexpr std::uint8_t slot_for(std::size_t place, bool negative) noexcept {
  return static_cast<std::uint8_t>(negative ? place + negative_slot : place);
}

template <order Order>
struct block_pattern : block_shape {
  block_reading<Order> forwards{};
  block_reading<Order> backwards{};

  // Walks the first block, and records it in both directions.
  template <std::size_t N>
  TWISTED_DETAIL_COLD void make(std::size_t n) {
    static_cast<block_shape&>(*this) = shape_of_blocks<Order>(n);
    forwards.reversed = Order::signed_ruler ? &backwards : &forwards;
    backwards.reversed = &forwards;
    walker<N, Order> first_block{n};
    const std::int8_t* const entry = first_block.entry().data();
    std::uint8_t home[vector_bytes + 1]{};  // each symbol's slot in the order's first entry
    for (std::size_t i = 0; i < n; ++i) home[magnitude(entry[i])] = slot_for(i, entry[i] < 0);
    for (std::size_t k = 0; k < entries; ++k, first_block.next()) {
      const std::size_t from_end = entries - 1 - k;
      if constexpr (is_sweeping_order<Order>) {
        if (k > 0) {
          forwards.moves[k - 1] = first_block.last_move();
          backwards.moves[from_end] = first_block.last_move();
        }
      }
      for (std::size_t i = 0; i < n; ++i) {
        const std::size_t place = home[magnitude(entry[i])] % negative_slot;
        const bool negative = (entry[i] < 0) != (home[magnitude(entry[i])] >= negative_slot);
        forwards.slots[k * n + i] = slot_for(place, negative);
        backwards.slots[from_end * n + i] = slot_for(place, negative);
        forwards.back_from_end[place] = slot_for(i, negative);  // The last entry's values remain.
        backwards.back_from_end[i] = slot_for(i, false);
      }
    }
  }
};

// A pattern is made on first use. That takes microseconds, whereas computing it at compile time
// would slow every build. For a run-time n there is one for each size, and only the pages of those
// that are used take up memory.
template <std::size_t N, order Order>
inline constinit made_once<block_pattern<Order>>
    patterns[N == std::dynamic_extent ? vector_bytes - least_block_size + 1 : 1]{};

// Returns null where blocks cannot be used, as in a constant expression or a CUDA kernel.
template <std::size_t N, order Order>
constexpr const block_pattern<Order>* pattern_for([[maybe_unused]] std::size_t n) {
  if constexpr (on_device) {
    return nullptr;
  } else {
    if (std::is_constant_evaluated() || !block_sized(n) || active_level() == level_none)
      return nullptr;
    return patterns<N, Order>[N == std::dynamic_extent ? n - least_block_size : 0].get(
        [n](block_pattern<Order>& pattern) { pattern.template make<N>(n); });
  }
}

}  // namespace twisted::detail
