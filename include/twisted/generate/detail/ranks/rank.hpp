#pragma once

// The rank in plain changes, twisted or not, in O(n) for n <= 16. It makes no calls, which are what
// a constant evaluation pays for, and takes no branches, which are what a processor pays for.
//
// The Gray digit of symbol v counts the smaller symbols to its right. Read from the right, one word
// holds that count for every symbol at once, in four bits each. Bit n - v of the row's Gray code is
// the parity of v, its position and its sign.

#include <twisted/core/integer.hpp>

namespace twisted::detail {

inline constexpr std::size_t word_rank_limit = 16;

// Four bits for each of N symbols. It also holds their count.
template <std::size_t N>
using rank_word = std::conditional_t<N <= 8, std::uint32_t, std::uint64_t>;

inline constexpr std::uint64_t no_rank = ~std::uint64_t{0};

// For n from 1 to Most, or no_rank if the symbols are no entry.
template <bool Twisted, std::size_t Most>
TWISTED_DETAIL_INLINE constexpr std::uint64_t word_rank(const std::int8_t* symbols,
                                                        unsigned n) noexcept {
  using word = rank_word<Most>;
  constexpr unsigned last = 2 * sizeof(word) - 1;
  constexpr word ones = ~word{0} / 15;
  constexpr auto largest = static_cast<word>(0xFEDCBA9876543210U);
  word seen = 0;
  word digits = 0;
  unsigned row = 0;
  unsigned spread = 0;
  TWISTED_DETAIL_UNROLL
  for (unsigned left = n; left != 0; --left) {
    const unsigned i = left - 1;
    const int minus = Twisted ? symbols[i] >> 7 : 0;
    const auto v = static_cast<unsigned>((symbols[i] ^ minus) - minus - 1);
    spread |= v;
    digits |= seen & word{15} << 4 * (v & last);
    seen += ones << 4U << 4 * (v & last);
    if constexpr (Twisted) row |= ((v + i + static_cast<unsigned>(minus)) & 1U) << (last & ~v);
  }
  // Only an entry leaves each symbol with all the smaller ones seen, and all n past that.
  const word used = ~word{0} >> 4 * (last + 1 - n);
  if (spread > last || seen != ((largest & used) | (ones * n & ~used))) return no_rank;

  row >>= last + 1 - n;
  row ^= row >> 1U;
  row ^= row >> 2U;
  row ^= row >> 4U;
  if constexpr (Most > 8) row ^= row >> 8U;
  // A digit runs backwards where the slower ones have an odd sum.
  const word backwards = (((digits << 4U & ones) | (row & 1U)) * ones & ones) * 15;
  digits ^= (digits ^ (largest - digits)) & backwards;
  word rank = row;
  TWISTED_DETAIL_UNROLL
  for (unsigned v = 2; v <= n; ++v) rank = rank * v + ((digits >>= 4U) & 15U);
  return rank;
}

}  // namespace twisted::detail
