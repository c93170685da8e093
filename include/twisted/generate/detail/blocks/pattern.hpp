#pragma once

// The block path for plain changes and twisted plain changes.
//
// While only the k largest symbols move, every move is fixed by position. So each such block of
// n!/(n-k)! entries is the order's first block, read forwards and backwards in turn, applied to a
// base arrangement: entry = pattern * base. The bases follow the same order with its first k
// digits held still. For n <= 16 a base fits in a vector register, and applying it is a shuffle.

#include <twisted/generate/detail/blocks/kernels.hpp>
#include <twisted/generate/detail/blocks/once.hpp>
#include <twisted/generate/detail/walker.hpp>
#include <twisted/orders/plain_changes.hpp>

namespace twisted::detail {

// Three arrays of this size (two patterns and the output) stay in the first-level cache.
inline constexpr std::size_t block_bytes = 4608;

constexpr bool block_sized(std::size_t n) noexcept { return n >= 4 && n <= 16; }

// The same order under another name. The linker keeps one copy of an inline function, whatever
// flags it was compiled with; a traversal in this order shares none with a file that has others.
template <order Order, int InstructionSets>
struct compiled_for : Order {};

template <class Order>
inline constexpr bool sweeps = std::same_as<Order, orders::twisted_plain_changes> ||
                               std::same_as<Order, orders::plain_changes>;
template <order Order, int InstructionSets>
inline constexpr bool sweeps<compiled_for<Order, InstructionSets>> = sweeps<Order>;

template <order Order>
using for_this_file = std::conditional_t<instruction_sets != 0 && sweeps<Order>,
                                         compiled_for<Order, instruction_sets>, Order>;

template <std::size_t N, class Order>
concept has_blocks =
    architecture_has_shuffles && (N == std::dynamic_extent || block_sized(N)) && sweeps<Order>;

// The first block, read one way.
template <order Order>
struct block_reading {
  alignas(64) std::uint8_t slots[block_bytes + 16];  // A shuffle reads 16 bytes from any entry.
  move_t<Order> moves[factorial(6)];                 // [k] lies between entries k and k + 1
  std::uint8_t end_position[16];  // where the last entry has each slot of the base
  const block_reading* reversed;
};

template <order Order>
struct block_pattern {
  std::size_t symbols = 0;  // k
  std::size_t entries = 0;
  block_reading<Order> forwards{};
  block_reading<Order> backwards{};

  [[gnu::cold]] void make(std::size_t n) noexcept {
    entries = 1;
    while (symbols + 1 < n && entries * (n - symbols) * n <= block_bytes) entries *= n - symbols++;
    forwards.reversed = &backwards;
    backwards.reversed = &forwards;
    walker<std::dynamic_extent, Order> first_block{n};
    for (std::size_t k = 0; k < entries; ++k, first_block.next()) {
      if (k > 0) forwards.moves[k - 1] = backwards.moves[entries - 1 - k] = first_block.last_move();
      for (std::size_t i = 0; i < n; ++i) {
        const std::int8_t symbol = first_block.current()[i];
        const std::size_t slot = magnitude(symbol) - 1;
        forwards.slots[k * n + i] = backwards.slots[(entries - 1 - k) * n + i] =
            static_cast<std::uint8_t>(symbol < 0 ? slot + negative_slot : slot);
        forwards.end_position[slot] = backwards.end_position[i] = static_cast<std::uint8_t>(i);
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
constexpr const block_pattern<Order>* pattern_for(std::size_t n) noexcept {
  if (std::is_constant_evaluated() || !block_sized(n) || active_level() == level_none)
    return nullptr;
  return patterns<N, Order>[N == std::dynamic_extent ? n - 4 : 0].get(
      [n](block_pattern<Order>& pattern) { pattern.make(n); });
}

}  // namespace twisted::detail
