#pragma once

// A hash index of some entries. It finds one that is repeated, or the place of an entry where there
// is no rank to compute.

#include <twisted/compile_time/tables.hpp>
#include <twisted/core/detail/hash.hpp>

namespace twisted::detail {

template <std::regular Entry, std::size_t Size>
struct entry_index {
  static constexpr std::size_t mask = [] {
    std::size_t slots = 2;
    while (slots < 2 * Size) slots *= 2;
    return slots - 1;
  }();

  // Open addressing. A slot holds a place plus one, or 0.
  narrowest<Size> slots[mask + 1]{};
  // The first place whose entry came before, or Size. The index stops there.
  std::size_t repeat = 0;

  constexpr entry_index(const Entry* entries, const std::size_t* hashes) noexcept {
    // Written in order first, or GCC would keep a sparse list and search it for every store.
    for (std::size_t at = 0; at <= mask; ++at) slots[at] = 0;
    for (std::size_t at = 0; repeat != Size; slots[at] = static_cast<narrowest<Size>>(++repeat)) {
      for (at = hashes[repeat] & mask; slots[at] != 0; at = (at + 1) & mask) {
        if (hashes[slots[at] - 1] == hashes[repeat] && entries[slots[at] - 1] == entries[repeat])
          return;
      }
    }
  }

  // The place of `wanted` among the same entries, or Size.
  [[nodiscard]] constexpr std::size_t find(const Entry* entries,
                                           const Entry& wanted) const noexcept {
    std::size_t at = integer_hash{}(wanted)&mask;
    while (slots[at] != 0 && !(entries[slots[at] - 1] == wanted)) at = (at + 1) & mask;
    return slots[at] == 0 ? Size : slots[at] - 1U;
  }
};

// The hashes are made in pieces, which leaves this one evaluation a few steps for each entry.
template <std::size_t N, order Order>
inline constexpr entry_index<entry_t<N, Order>, count_of<N, Order>> index_of{
    table<N, Order>.data(), table_of<N, Order>(integer_hash{}, pieces_of<256>).data()};

}  // namespace twisted::detail
