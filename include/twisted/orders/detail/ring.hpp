#pragma once

// The prefix orders move by position alone, so all the moves from one change of digit j to the
// next add up to one fixed rearrangement. For each of them it turns a ring of positions by one.

#include <twisted/core/data/negate.hpp>
#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

// Position 0, then `size` - 1 consecutive positions from `second`.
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
  static constexpr void from_digits(std::span<std::int8_t> entry, std::span<const int> counter) {
    write_identity(entry);
    for (std::size_t j = entry.size(); j > 0; --j) {
      ring{j, 1, Burnt}.turn(entry.data(), static_cast<std::size_t>(counter[j - 1]));
    }
  }

  // Lower digits never touch position j, so its symbol gives digit j away.
  static constexpr void to_digits(std::span<const std::int8_t> entry, std::span<int> counter) {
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
