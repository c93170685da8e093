#pragma once

// What plain changes and twisted plain changes share. In both, the largest symbol sweeps from one
// end to the other, a place at a time, and the smaller symbols move only between sweeps.

#include <twisted/core/detail/nibbles.hpp>
#include <twisted/core/signed_permutation.hpp>
#include <twisted/platform/instruction_sets.hpp>

namespace twisted::detail {

// Records where each symbol is, so that a step takes constant time.
//
// The largest symbol makes nearly every move. So the places of the others are counted as if it were
// absent, and its own moves update just one number. For 2 4 1 3, largest_ is 1, and symbols 1, 2
// and 3 have the places 1, 0 and 2.
template <std::size_t Capacity>
class sweep_memory {
 public:
  constexpr sweep_memory() = default;

  constexpr explicit sweep_memory(std::span<const std::int8_t> entry) noexcept {
    std::uint8_t place = 0;
    for (const std::int8_t symbol : entry) {
      if (magnitude(symbol) == entry.size()) {
        largest_ = place;
      } else {
        places_[magnitude(symbol)] = place++;
      }
    }
  }

  // assert_valid_order compares memories often. A fold takes a constant evaluation one step, where
  // a loop would take n.
  friend constexpr bool operator==(const sweep_memory& a, const sweep_memory& b) noexcept {
    return a.largest_ == b.largest_ && a.has_places_of(b, std::make_index_sequence<Capacity + 1>{});
  }

  [[nodiscard]] constexpr std::size_t position(std::size_t n, std::size_t symbol) const noexcept {
    return symbol == n ? largest_ : position_of_smaller(symbol);
  }

  // Exchanges symbol n - |j| + 1 with its left neighbour if j > 0, and otherwise with its right
  // one. With `Negate` it also negates both, which makes a 2-twist. Returns the lower of the two
  // positions.
  template <bool Negate>
  constexpr std::size_t exchange(std::span<std::int8_t> symbols, int j) noexcept {
    std::int8_t* const entry = symbols.data();
    std::size_t from = largest_;
    std::size_t to = from - static_cast<std::size_t>(j);
    if (j == 1 || j == -1) [[likely]] {
      largest_ = to;
    } else {
      const std::size_t symbol = symbols.size() + 1 - magnitude(j);
      from = position_of_smaller(symbol);
      to = j > 0 ? from - 1 : from + 1;
      std::ranges::swap(places_[symbol], places_[magnitude(entry[to])]);
    }
    const std::int8_t mover = entry[from];
    entry[from] = Negate ? opposite(entry[to]) : entry[to];
    entry[to] = Negate ? opposite(mover) : mover;
    return (from + to) / 2;
  }

 private:
  template <std::size_t... I>
  [[nodiscard]] constexpr bool has_places_of(const sweep_memory& other,
                                             std::index_sequence<I...> /*all*/) const noexcept {
    return ((places_[I] == other.places_[I]) && ...);
  }

  [[nodiscard]] constexpr std::size_t position_of_smaller(std::size_t symbol) const noexcept {
    assume(symbol <= Capacity);
    return places_[symbol] + (places_[symbol] >= largest_ ? 1U : 0U);
  }

  std::size_t largest_ = 0;
  std::uint8_t places_[Capacity + 1]{};
};

// Puts `symbol` at `position` among the first `length` symbols, moving the later ones right.
constexpr void insert(std::int8_t* entry, std::size_t length, std::size_t position, int symbol) {
  for (std::size_t i = length; i > position; --i) entry[i] = entry[i - 1];
  entry[position] = static_cast<std::int8_t>(symbol);
}

// The Gray digits of plain changes count inversions. Digit n - v, counted from 0, is the number of
// smaller symbols to the right of symbol v. For 3 1 2 the digits are 2, 0, 0.
//
// Twisted plain changes has n more digits: digit 2n - v is the number of 1-twists of v, modulo 2. A
// 2-twist changes both a symbol's sign and the parity of its position. So symbol v at position i,
// counted from 0, is negative exactly when v + i + that digit is even.
//
// A constant evaluation pays mostly for calls and pointers, so these functions work in words.

// Writes the entry that has the given Gray digits. A traversal calls this out of line, so the last
// template parameter keeps files with different instruction sets from sharing one copy.
template <bool Twisted, int = instruction_sets>
constexpr void from_inversions(std::int8_t* entry, int n, const int* digits) noexcept {
  if (n > nibbles_in_a_word) {
    // Insert each symbol among the smaller ones, and then set the signs.
    for (int v = 1; v <= n; ++v) {
      insert(entry, magnitude(v - 1), magnitude(v - 1 - digits[n - v]), v);
    }
    for (int i = 0; Twisted && i != n; ++i) {
      if ((entry[i] + i + digits[2 * n - entry[i]]) % 2 == 0) entry[i] = opposite(entry[i]);
    }
    return;
  }
  // From the largest down, each symbol takes one of the places that are still free. nibbles.hpp
  // explains how a place is taken out of the list.
  std::uint64_t free_places = ascending_nibbles;
  for (int v = n; v != 0; --v) {
    const int shift = nibble_bits * (v - 1 - digits[n - v]);
    const auto i = static_cast<int>((free_places >> shift) & nibble_mask);
    free_places ^= ((free_places ^ (free_places >> nibble_bits)) >> shift) << shift;
    entry[i] = static_cast<std::int8_t>(Twisted && (v + i + digits[2 * n - v]) % 2 == 0 ? -v : v);
  }
}

// Writes the Gray digits of an entry. It reads the entry from the right, and keeps the set of
// magnitudes seen so far, one bit each. The digit of v is the number of bits set below bit v.
template <bool Twisted>
constexpr void to_inversions(const std::int8_t* entry, int n, int* digits) noexcept {
  std::uint64_t seen = 0;
  std::uint64_t seen_past_63 = 0;
  for (int i = n; i-- != 0;) {
    const int symbol = entry[i];
    const int v = symbol < 0 ? -symbol : symbol;
    const std::uint64_t own = std::uint64_t{1} << (v % 64);  // own - 1 has every bit below it
    if (n < 64 || v < 64) {  // For a small constant n, this removes the other branch.
      seen |= own;
      digits[n - v] = TWISTED_DETAIL_POPCOUNT(seen & (own - 1));
    } else {
      seen_past_63 |= own;
      digits[n - v] =
          TWISTED_DETAIL_POPCOUNT(seen) + TWISTED_DETAIL_POPCOUNT(seen_past_63 & (own - 1));
    }
    if constexpr (Twisted) digits[2 * n - v] = (v + i + (symbol > 0 ? 1 : 0)) % 2;
  }
}

}  // namespace twisted::detail
