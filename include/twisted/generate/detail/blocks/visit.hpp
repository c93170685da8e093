#pragma once

#include <twisted/core/detail/visit.hpp>
#include <twisted/generate/detail/blocks/sequence.hpp>

namespace twisted::detail {

// The visitor runs outside the kernel, on a finished block, so it is compiled once and for the
// caller's own instruction set, and its loads never wait on a store in flight.
template <std::size_t N, order Order, class Visitor>
bool visit_blocks(std::size_t n, const block_pattern<Order>& pattern, std::uint64_t first,
                  std::uint64_t entries, Visitor& visitor) {
  block_reader<N, Order> reader{n, pattern, first};
  alignas(64) unsigned char storage[block_bytes<Order>];
  auto* const bytes = reinterpret_cast<std::int8_t*>(storage);
  const std::size_t size = N == std::dynamic_extent ? n : N;
  const auto visit = [&](const std::int8_t* at) {
    if constexpr (N == std::dynamic_extent) {
      return go_on(visitor, std::span{at, size});
    } else {
      return go_on(visitor, *reinterpret_cast<const signed_permutation<N>*>(at));
    }
  };
  while (entries != 0) {
    const std::size_t taken = reader.read(bytes, entries);
    entries -= taken;
    const std::int8_t* at = bytes;
    // Hides that it is on the stack, or Clang would rebuild each address from the stack pointer.
    if constexpr (N == std::dynamic_extent) at = opaque(at);
    // Two to a turn, because a light visitor is bound by taken branches.
    for (const std::int8_t* const end = at + taken / 2 * 2 * size; at != end; at += 2 * size) {
      if (!visit(at) || !visit(at + size)) return false;
    }
    if (taken % 2 == 1 && !visit(at)) return false;
  }
  return true;
}

template <std::size_t N, class Visitor>
bool visit_twists_by_blocks(std::size_t n,
                            const block_pattern<orders::twisted_plain_changes>& pattern,
                            Visitor& visitor) {
  for (block_sequence<N, orders::twisted_plain_changes> blocks{n, &pattern};;) {
    for (const twist t : std::span{blocks.moves(), blocks.entries() - 1}) {
      if (!go_on(visitor, t)) return false;
    }
    if (!blocks.template step<way::forwards>()) return true;
    if (!go_on(visitor, blocks.template crossing<way::forwards>())) return false;
  }
}

}  // namespace twisted::detail
