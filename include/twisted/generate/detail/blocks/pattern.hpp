#pragma once

// The block path.
//
// While only the k fastest digits move, every move is fixed by position. So each such block is the
// order's first block applied to a base arrangement: entry = pattern * base. A signed ruler reads
// it forwards and backwards in turn, and an unsigned one always forwards. The base is the entry
// whose k fastest digits are 0. For n <= 16 it fits in a vector register, and applying it is a
// shuffle.

#include <twisted/generate/detail/blocks/kernels.hpp>
#include <twisted/generate/detail/blocks/once.hpp>
#include <twisted/generate/detail/walker.hpp>
#include <twisted/orders/plain_changes.hpp>

namespace twisted::detail {

// Two patterns and the output, or one and the output, stay in the first-level cache.
template <order Order>
inline constexpr std::size_t block_bytes = Order::signed_ruler ? 4608 : 6528;

inline constexpr std::size_t most_block_entries = factorial(6);

constexpr bool block_sized(std::size_t n) noexcept { return n >= 4 && n <= 16; }

// The same order under another name. The linker keeps one copy of an inline function, whatever
// flags it was compiled with; a traversal in this order shares none with a file that has others.
template <order Order, int InstructionSets>
struct compiled_for : Order {};

// In these orders the slower digits' moves can be made on the base itself, so they need no
// relabelling between blocks, and can go backwards too.
template <class Order>
inline constexpr bool sweeps = std::same_as<Order, orders::twisted_plain_changes> ||
                               std::same_as<Order, orders::plain_changes>;
template <order Order, int InstructionSets>
inline constexpr bool sweeps<compiled_for<Order, InstructionSets>> = sweeps<Order>;

template <order Order>
using for_this_file = std::conditional_t<instruction_sets != 0 && sweeps<Order>,
                                         compiled_for<Order, instruction_sets>, Order>;

template <class Order>
concept promises_blocks = permutes<Order> && (enable_blocks<Order> || sweeps<Order>);

template <std::size_t N, class Order>
concept has_blocks = architecture_has_shuffles && (N == std::dynamic_extent || block_sized(N)) &&
                     promises_blocks<Order>;

// Whether a generator or a view takes its entries from blocks too.
template <std::size_t N, class Order>
concept steps_by_blocks = has_blocks<N, Order> && sweeps<Order>;

struct block_shape {
  std::size_t digits = 0;  // k
  std::size_t entries = 0;
};

template <order Order>
constexpr block_shape shape_of_blocks(std::size_t n) {
  const bases_of<Order> bases{n};
  const std::size_t most = smaller(block_bytes<Order> / n, most_block_entries);
  block_shape shape{0, 1};
  while (shape.digits < smaller(n - 1, bases.size()) &&
         magnitude(bases[shape.digits]) <= most / shape.entries) {
    shape.entries *= magnitude(bases[shape.digits++]);
  }
  return shape;
}

// The first block, read one way.
template <order Order>
struct block_reading {
  alignas(
      64) std::uint8_t slots[block_bytes<Order> + 16];  // A shuffle reads 16 bytes from any entry.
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
  [[gnu::cold]] void make(std::size_t n) {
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
