#pragma once

// The block path for for_each() and for_each_twist().

#include <span>

#include <twisted/core/detail/visit.hpp>
#include <twisted/generate/detail/blocks/sequence.hpp>

namespace twisted::detail {

// Visits `entries` entries from rank `first`. A kernel writes a whole block to a buffer, and the
// visitor then runs over that. So the visitor is compiled once, for the caller's own instruction
// set, and its loads do not have to wait for recent stores.
template <std::size_t N, order Order, class Visitor>
bool visit_blocks(std::size_t n, const block_pattern<Order>& pattern, std::uint64_t first,
                  std::uint64_t entries, Visitor& visitor) {
  block_reader<N, Order> reader{n, pattern, first};
  alignas(cache_line) unsigned char storage[block_bytes<Order>];
  auto* const bytes = reinterpret_cast<std::int8_t*>(storage);
  // A block is an array of permutations or, if n is known only at run time, of their symbols.
  using element = std::conditional_t<N == std::dynamic_extent, std::int8_t, signed_permutation<N>>;
  const std::size_t size = N == std::dynamic_extent ? n : 1;
  const auto visit = [&](const element* at) {
    if constexpr (N == std::dynamic_extent) {
      return call_visitor(visitor, visited_span{plain_span{at, size}});
    } else {
      return call_visitor(visitor, *at);
    }
  };
  while (entries != 0) {
    const std::size_t taken = reader.read(bytes, entries);
    entries -= taken;
    // This is done once for each block, because GCC reloads the visitor's variables after it.
    const element* at = object_at<element>(bytes);
    // If Clang 14 to 23 knew that this points to the stack, they would compute each address afresh.
    if constexpr (N == std::dynamic_extent) at = opaque(at);
    // Two entries to an iteration, because taken branches limit the speed of a cheap visitor.
    for (const element* const end = at + taken / 2 * 2 * size; at != end; at += 2 * size) {
      if (!visit(at) || !visit(at + size)) return false;
    }
    if (taken % 2 == 1 && !visit(at)) return false;
  }
  return true;
}

// Visits every twist. The pattern lists those within a block, so nothing has to be shuffled.
template <std::size_t N, class Visitor>
bool visit_twists_by_blocks(std::size_t n,
                            const block_pattern<orders::twisted_plain_changes>& pattern,
                            Visitor& visitor) {
  for (block_sequence<N, orders::twisted_plain_changes> blocks{n, &pattern};;) {
    for (const twist t : std::span{blocks.moves(), blocks.entries() - 1}) {
      if (!call_visitor(visitor, t)) return false;
    }
    if (!blocks.template step<way::forwards>()) return true;
    if (!call_visitor(visitor, blocks.template crossing<way::forwards>())) return false;
  }
}

}  // namespace twisted::detail
