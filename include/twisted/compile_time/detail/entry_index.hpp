#pragma once

// A hash index of an order's table, made at compile time. It finds a repeated entry, or the rank of
// an entry, in an order that offers no rank of its own.

#include <twisted/compile_time/tables.hpp>
#include <twisted/core/detail/hash.hpp>

namespace twisted::detail {

template <std::size_t N, order Order>
struct entry_index {
  static constexpr std::size_t size = count_of<N, Order>;
  static constexpr std::size_t mask = [] {
    std::size_t slots = 2;
    while (slots < 2 * size) slots *= 2;
    return slots - 1;
  }();

  // Open addressing. A slot holds a rank plus one, or 0.
  std::uint32_t slots[mask + 1]{};
  // The first rank whose entry came before, or `size`. The index stops there.
  std::size_t repeat = 0;

  // The hashes are made in pieces, which leaves this one evaluation a few steps for each entry.
  constexpr entry_index() noexcept {
    const std::size_t* const hashes = table_of<N, Order>(integer_hash{}, pieces_of<256>).data();
    const entry_t<N, Order>* const entries = table<N, Order>.data();
    // Written in order first, or GCC would keep a sparse list and search it for every store.
    for (std::size_t at = 0; at <= mask; ++at) slots[at] = 0;
    for (std::size_t at = 0; repeat < size; slots[at] = static_cast<std::uint32_t>(++repeat)) {
      for (at = hashes[repeat] & mask; slots[at] != 0; at = (at + 1) & mask) {
        if (hashes[slots[at] - 1] == hashes[repeat] && entries[slots[at] - 1] == entries[repeat])
          return;
      }
    }
  }

  // The rank of `wanted`, or `size` if it is no entry.
  [[nodiscard]] constexpr std::size_t find(const entry_t<N, Order>& wanted) const noexcept {
    const entry_t<N, Order>* const entries = table<N, Order>.data();
    std::size_t at = integer_hash{}(wanted)&mask;
    while (slots[at] != 0 && !(entries[slots[at] - 1] == wanted)) at = (at + 1) & mask;
    return slots[at] == 0 ? size : slots[at] - 1;
  }
};

template <std::size_t N, order Order>
inline constexpr entry_index<N, Order> index_of{};

}  // namespace twisted::detail
