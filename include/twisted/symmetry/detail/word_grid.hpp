#pragma once

// A grid whose side is a power of two, as a set in one word. Each axis then has some bits of a
// cell's number, a symmetry is a signed permutation of those, and so it is a few delta swaps.

#include <twisted/group/detail/branchless.hpp>

namespace twisted::detail {

template <std::size_t Side, std::size_t N>
struct word_grid {
  // Of a cell's number, for each axis. It is 0 for any other side.
  static constexpr unsigned bits = Side == 2 ? 1 : Side == 4 ? 2 : Side == 8 ? 3 : 0;
  static constexpr bool exists = bits != 0 && N <= 6 / room_for(bits);
  static constexpr unsigned cells = exists ? 1U << (bits * N) : 0;

  // [k] has the cells whose number lacks bit k. Clang cannot read it unless its length is given.
  static constexpr std::uint64_t without[6]{0x5555555555555555U, 0x3333333333333333U,
                                            0x0F0F0F0F0F0F0F0FU, 0x00FF00FF00FF00FFU,
                                            0x0000FFFF0000FFFFU, 0x00000000FFFFFFFFU};

  // The cells under `mask` trade with those `shift` higher, in a word or in each of several.
  template <class Words>
  TWISTED_DETAIL_INLINE static constexpr void trade(Words& set, std::uint64_t mask,
                                                    unsigned shift) noexcept {
    const Words differing = (set ^ set >> shift) & mask;
    set ^= differing ^ differing << shift;
  }

  // Compilers know this form, and make one instruction of it where it reverses the bytes.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t flipped(std::uint64_t set,
                                                               std::size_t axis) noexcept {
    TWISTED_DETAIL_UNROLL
    for (std::size_t k = 0; k != bits; ++k) {
      const std::size_t bit = axis * bits + k;
      set = (set >> (1U << bit) & without[bit]) | (set & without[bit]) << (1U << bit);
    }
    return set;
  }

  // Exchanges axes i <= j, and may negate both; an axis with itself is negated once. It takes no
  // branch.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t exchanged(std::uint64_t set, std::size_t i,
                                                                 std::size_t j,
                                                                 bool negates) noexcept {
    TWISTED_DETAIL_UNROLL
    for (std::size_t k = 0; k != bits; ++k) {
      const unsigned low = 1U << (i * bits + k);
      const unsigned high = 1U << (j * bits + k);
      const unsigned gap = high - low;
      trade(set, (without[i * bits + k] ^ (std::uint64_t{negates} - 1)) & without[j * bits + k],
            gap ^ ((gap ^ (high | low)) & (0 - unsigned{negates})));
    }
    return set;
  }

  // Each axis in turn is fetched to its place, with its sign. For a constant p, only the swaps that
  // it needs remain.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t moved(const signed_permutation<N>& p,
                                                             std::uint64_t set) noexcept {
    return [&]<std::size_t... I>(std::index_sequence<I...>) TWISTED_DETAIL_INLINE {
      [[maybe_unused]] std::int8_t wanted[room_for(N)]{
          p.detail_symbols[I]...};  // where each now stands
      (fetch<I>(wanted, set), ...);
      return set;
    }(std::make_index_sequence<N>{});
  }

 private:
  template <std::size_t I>
  TWISTED_DETAIL_INLINE static constexpr void fetch(std::int8_t* wanted,
                                                    std::uint64_t& set) noexcept {
    const std::int8_t from = wanted[I];
    if constexpr (I + 1 == N) {
      set ^= (set ^ flipped(set, I)) & (0 - std::uint64_t{from < 0});
    } else {
      set = exchanged(set, I, static_cast<std::size_t>(with_sign(from, from) - 1), from < 0);
      TWISTED_DETAIL_UNROLL
      for (std::size_t k = I + 1; k != N; ++k) {
        const std::int8_t v = wanted[k];
        const int displaced = -int{with_sign(v, v) == int{I + 1}};
        wanted[k] = static_cast<std::int8_t>(v ^ ((v ^ with_sign(from, v)) & displaced));
      }
    }
  }
};

}  // namespace twisted::detail
