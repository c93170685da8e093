#pragma once

// A hash index over an array of entries. It detects a repeated entry, and finds the index of an
// entry without computing a rank.

#include <twisted/compile_time/tables.hpp>
#include <twisted/core/detail/hash.hpp>

namespace twisted::detail {

template <std::regular Entry, std::size_t Size>
struct entry_index {
  // The number of slots less one. That number is a power of two, and at least half stay empty.
  static constexpr std::size_t mask = [] {
    std::size_t slots = 2;
    while (slots < 2 * Size) slots *= 2;
    return slots - 1;
  }();

  // Open addressing. A slot holds an index plus one, or 0 if it is empty.
  narrowest<Size> slots[mask + 1]{};
  // The first entry that equals an earlier one, or Size. Of equal entries, the first is indexed.
  std::size_t repeat = Size;

  constexpr entry_index(const Entry* entries, const std::size_t* hashes) noexcept {
    for (std::size_t k = 0; k != Size; ++k) {
      std::size_t at = hashes[k] & mask;
      while (slots[at] != 0 &&
             !(hashes[slots[at] - 1] == hashes[k] && entries[slots[at] - 1] == entries[k]))
        at = (at + 1) & mask;
      if (slots[at] == 0) {
        slots[at] = static_cast<narrowest<Size>>(k + 1);
      } else if (repeat == Size) {
        repeat = k;
      }
    }
  }

  // The index of `wanted`, or Size if it is absent. `entries` is the array that was indexed.
  [[nodiscard]] constexpr std::size_t find(const Entry* entries,
                                           const Entry& wanted) const noexcept {
    std::size_t at = integer_hash{}(wanted)&mask;
    while (slots[at] != 0 && !(entries[slots[at] - 1] == wanted)) at = (at + 1) & mask;
    return slots[at] == 0 ? Size : slots[at] - 1U;
  }
};

// The index over an order's table. The hashes are computed in pieces, so that this single
// evaluation needs only a few steps for each entry.
template <std::size_t N, order Order>
inline constexpr entry_index<entry_t<N, Order>, count_of<N, Order>> hash_index_of{
    table<N, Order>.data(), table_of<N, Order>(integer_hash{}, pieces_of<256>).data()};

}  // namespace twisted::detail
