#pragma once

// Ranking in plain changes, twisted or not, in O(n) time for n <= 16. It makes no calls, which are
// slow in a constant evaluation, and takes no branches, which are slow on a processor. That is why
// it is one function. Its plain twin is rank_by_digits().
//
// A rank is row * n! + offset (see rows/twists.hpp), and both come from the entry's Gray digits:
//
// - The digit of symbol v counts the smaller symbols to its right. One word holds all n of these,
//   with that of v in nibble v - 1 (see core/detail/nibbles.hpp). They give the offset.
// - Bit n - v of the row's Gray code is the parity of v, of its position and of its sign.
//
// For example, take -3 1 2. Its digits are 0, 0 and 2, so the word is 0x200. The row's Gray code
// is 111, so the row is 101 in binary, or 5. That is odd, so the digits run backwards: as counting
// digits they are 0, 1 and 0. The rank is (5 * 2 + 1) * 3 + 0, which is 33.

#include <twisted/core/detail/nibbles.hpp>
#include <twisted/core/integer.hpp>

namespace twisted::detail {

inline constexpr std::size_t word_rank_limit = nibbles_in_a_word;

// Whether word_rank() and word_unrank() take n symbols.
constexpr bool word_sized(std::size_t n) noexcept { return n != 0 && n <= word_rank_limit; }

// A word with a nibble for each of N symbols. It is also wide enough for any rank.
template <std::size_t N>
using rank_word = std::conditional_t<N <= 8, std::uint32_t, std::uint64_t>;

inline constexpr std::uint64_t no_rank = ~std::uint64_t{0};

// Returns the rank of n symbols, where 1 <= n <= Most, or no_rank if they are not an entry.
template <bool Twisted, std::size_t Most>
TWISTED_DETAIL_INLINE constexpr std::uint64_t word_rank(const std::int8_t* symbols,
                                                        unsigned n) noexcept {
  using word = rank_word<Most>;
  constexpr unsigned last = 2 * sizeof(word) - 1;  // the top nibble; also a mask for any nibble
  constexpr word ones = ~word{0} / nibble_mask;    // 1 in every nibble
  constexpr auto largest = static_cast<word>(ascending_nibbles);  // each digit's largest value

  // Read the entry from the right. Here v is the symbol's magnitude less one.
  word seen = 0;  // nibble v counts the symbols read so far that are smaller than v
  word digits = 0;
  unsigned row = 0;
  unsigned all_bits = 0;  // every v ORed together, to detect one that is out of range
  TWISTED_DETAIL_UNROLL
  for (unsigned left = n; left != 0; --left) {
    const unsigned i = left - 1;
    const int minus = Twisted ? symbols[i] >> 7 : 0;  // -1 for a negative symbol, and otherwise 0
    const auto v = static_cast<unsigned>((symbols[i] ^ minus) - minus - 1);
    const unsigned shift = nibble_bits * (v & last);
    all_bits |= v;
    digits |= seen & (word{nibble_mask} << shift);  // The count so far is the digit of v.
    seen += (ones << nibble_bits) << shift;         // Every larger symbol has now seen v.
    // The row's bits are collected from bit `last` down, and shifted into place below.
    if constexpr (Twisted) row |= ((v + i + static_cast<unsigned>(minus)) & 1U) << (last & ~v);
  }

  // In an entry, each of the n symbols has now seen all the smaller ones, and each nibble above
  // them has seen all n. A repeated or missing symbol breaks that.
  const word used = ~word{0} >> (nibble_bits * (last + 1 - n));
  if (all_bits > last || seen != ((largest & used) | ((ones * n) & ~used))) return no_rank;

  // Convert the row from Gray code to binary, in which each bit is the XOR of those from it up.
  row >>= last + 1 - n;
  row ^= row >> 1U;
  row ^= row >> 2U;
  row ^= row >> 4U;
  if constexpr (Most > 8) row ^= row >> 8U;

  // A digit runs backwards if the row and the slower digits, in the nibbles below it, have an odd
  // sum. Multiplying by `ones` adds each nibble to all those above it, which gives all those sums.
  const word odd_below = ((digits << nibble_bits) & ones) | (row & 1U);
  const word odd_sums = (odd_below * ones) & ones;
  const word backwards = odd_sums * nibble_mask;  // all four bits of each such digit
  const word reflected = largest - digits;
  digits ^= (digits ^ reflected) & backwards;  // Take `reflected` wherever the mask is set.

  // The digit of symbol v has base v. That of symbol 1 is always 0.
  word rank = row;
  TWISTED_DETAIL_UNROLL
  for (unsigned v = 2; v <= n; ++v)
    rank = rank * v + ((digits >> (nibble_bits * (v - 1))) & nibble_mask);
  return rank;
}

}  // namespace twisted::detail
