#pragma once

// Ranking and unranking for the orders that move prefixes: zaks, burnt_pancakes and corbett.
//
// Their moves depend on position alone. So all the moves from one change of digit j to the next add
// up to one fixed rearrangement, which turns a ring of positions by one place. In zaks, for
// example, digit 3 turns the first three positions: ranks 0, 2 and 4 begin 1 2 3, 3 1 2 and 2 3 1.
// To unrank is to turn each ring as many times as its digit says.

#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// A cycle of `size` positions, called slots: position 0, and then consecutive positions from
// `second`.
struct ring {
  std::size_t size;
  std::size_t second = 1;
  bool negates = false;  // whether a symbol changes sign as it comes round to position 0

  [[nodiscard]] constexpr std::size_t position(std::size_t slot) const noexcept {
    return slot == 0 ? 0 : second + slot - 1;
  }

  // The slot that holds `symbol`, whatever its sign. It must be in the ring.
  [[nodiscard]] constexpr std::size_t find(const std::int8_t* entry, int symbol) const noexcept {
    std::size_t slot = 0;
    while (magnitude(entry[position(slot)]) != magnitude(symbol)) ++slot;
    return slot;
  }

  // Moves every symbol `by` slots to the right.
  constexpr void turn(std::int8_t* entry, std::size_t by) const noexcept {
    std::int8_t turned[max_size]{};
    for (std::size_t slot = 0; slot < size; ++slot) {
      const std::int8_t symbol = entry[position(slot)];
      const bool flips = negates && (slot + by) / size % 2 == 1;
      turned[(slot + by) % size] = flips ? opposite(symbol) : symbol;
    }
    for (std::size_t slot = 0; slot < size; ++slot) entry[position(slot)] = turned[slot];
  }
};

// Ranking for stacks of pancakes, burnt or not: digit j turns the first j positions.
template <bool Burnt>
struct pancake_ranks {
  /// Writes the entry whose rank has the mixed-radix digits `counter`, fastest first.
  static constexpr void from_digits(std::span<std::int8_t> entry, std::span<const int> counter) {
    write_identity(entry);
    for (std::size_t j = entry.size(); j > 0; --j) {
      ring{j, 1, Burnt}.turn(entry.data(), static_cast<std::size_t>(counter[j - 1]));
    }
  }

  /// Writes the mixed-radix digits of the entry's rank to `counter`, fastest first.
  static constexpr void to_digits(std::span<const std::int8_t> entry, std::span<int> counter) {
    // Faster digits never touch position j, so the symbol there shows how far ring j has turned.
    std::int8_t stack[max_size]{};
    write_identity({stack, entry.size()});
    for (std::size_t j = entry.size(); j > 0; --j) {
      const ring top{j, 1, Burnt};
      const std::size_t slot = top.find(stack, entry[j - 1]);
      const std::size_t by = j - 1 - slot + (stack[slot] == entry[j - 1] ? 0 : j);
      top.turn(stack, by);
      counter[j - 1] = static_cast<int>(by);
    }
  }
};

}  // namespace twisted::detail
