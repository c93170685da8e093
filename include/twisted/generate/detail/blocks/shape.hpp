#pragma once

// Which orders have blocks, and how large those are.

#include <twisted/generate/rank.hpp>
#include <twisted/platform/processor.hpp>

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

}  // namespace twisted::detail
