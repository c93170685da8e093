#pragma once

// A grid whose side is a power of two, as a set in one word. Each axis then has some bits of a
// cell's number, a symmetry is a signed permutation of those, and so it is a few delta swaps.

#include <twisted/core/signed_permutation.hpp>

namespace twisted::detail {

template <std::size_t Side, std::size_t N>
struct word_grid {
  // Of a cell's number, for each axis. It is 0 for any other side.
  static constexpr unsigned bits = Side == 2 ? 1 : Side == 4 ? 2 : Side == 8 ? 3 : 0;
  static constexpr bool exists = bits != 0 && N <= 6 / room_for(bits);
  static constexpr unsigned cells = exists ? 1U << (bits * N) : 0;

  // The cells whose number lacks that bit.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t without(std::size_t bit) noexcept {
    return bit == 0   ? 0x5555555555555555U
           : bit == 1 ? 0x3333333333333333U
           : bit == 2 ? 0x0F0F0F0F0F0F0F0FU
           : bit == 3 ? 0x00FF00FF00FF00FFU
           : bit == 4 ? 0x0000FFFF0000FFFFU
                      : 0x00000000FFFFFFFFU;
  }

  // The cells under `mask` trade with those `shift` higher.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t traded(std::uint64_t set, std::uint64_t mask,
                                                              unsigned shift) noexcept {
    const std::uint64_t differing = (set ^ set >> shift) & mask;
    return set ^ differing ^ differing << shift;
  }

  // Compilers know this form, and make one instruction of it where it reverses the bytes.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t flipped(std::uint64_t set,
                                                               std::size_t axis) noexcept {
    TWISTED_DETAIL_UNROLL
    for (std::size_t k = 0; k != bits; ++k) {
      const std::size_t bit = axis * bits + k;
      set = (set >> (1U << bit) & without(bit)) | (set & without(bit)) << (1U << bit);
    }
    return set;
  }

  // Exchanges axes i < j, and may negate both. With `only` 0 it does nothing, and takes no branch.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t exchanged(
      std::uint64_t set, std::size_t i, std::size_t j, bool negates,
      std::uint64_t only = ~std::uint64_t{0}) noexcept {
    TWISTED_DETAIL_UNROLL
    for (std::size_t k = 0; k != bits; ++k) {
      const std::size_t low = i * bits + k;
      const std::size_t high = j * bits + k;
      set = traded(set, (without(low) ^ (std::uint64_t{negates} - 1)) & without(high) & only,
                   (1U << high) - (1U << low) + (unsigned{negates} << (low + 1)));
    }
    return set;
  }

  // Each axis in turn is fetched to its place. For a constant p, only the swaps that it needs
  // remain.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t moved(const signed_permutation<N>& p,
                                                             std::uint64_t set) noexcept {
    int at[room_for(N)]{};
    TWISTED_DETAIL_UNROLL
    for (std::size_t i = 0; i != N; ++i) at[i] = static_cast<int>(i + 1);
    TWISTED_DETAIL_UNROLL
    for (std::size_t i = 0; i != N; ++i) {
      const int wanted = p.detail_symbols[i];
      TWISTED_DETAIL_UNROLL
      for (std::size_t j = 0; j != N; ++j) {
        if (j <= i) continue;
        const bool negates = at[j] == -wanted;
        const int found = -(int{negates} | int{at[j] == wanted});
        set = exchanged(set, i, j, negates, static_cast<std::uint64_t>(std::int64_t{found}));
        at[j] ^= (at[j] ^ ((at[i] ^ -int{negates}) + int{negates})) & found;
      }
      set ^= (set ^ flipped(set, i)) & (0 - std::uint64_t{at[i] == -wanted});
    }
    return set;
  }
};

}  // namespace twisted::detail
