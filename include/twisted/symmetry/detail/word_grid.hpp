#pragma once

// Moves a set of a grid's cells that is held in one word, with bit k for cell k.
//
// If the side of the grid is a power of two, each axis owns some of the bits of a cell's number. A
// symmetry permutes and complements those bits. Exchanging two bits of every cell's number moves
// half of the cells that differ in them up by a fixed distance, and the other half down. On the
// word, that is one masked exchange, known as a delta swap.

#include <twisted/core/detail/repeat.hpp>
#include <twisted/group/detail/branchless.hpp>

namespace twisted::detail {

// A cell's number has this many bits in a grid of 64 cells.
inline constexpr unsigned cell_number_bits = 6;

// How many of those bits each axis owns, or 0 if the side is not 2, 4 or 8.
constexpr unsigned bits_per_axis(std::size_t side) noexcept {
  for (unsigned bits = 1; bits <= 3; ++bits) {
    if (side == std::size_t{1} << bits) return bits;
  }
  return 0;
}

// A delta swap: exchanges each cell in `mask` with the cell `distance` above it. Two bits that
// differ are exchanged by flipping both. `Words` is one word, or a vector of them.
template <class Words>
TWISTED_DETAIL_INLINE constexpr void trade(Words& set, std::unsigned_integral auto mask,
                                           unsigned distance) noexcept {
  const Words differing = (set ^ (set >> distance)) & mask;
  set ^= differing ^ (differing << distance);
}

template <std::size_t Side, std::size_t N>
struct word_grid {
  static constexpr unsigned bits = bits_per_axis(Side);
  // Whether the grid fits in a word. The other members may be used only if it does.
  static constexpr bool exists = bits != 0 && N <= cell_number_bits / at_least_one(bits);
  static constexpr unsigned cells = exists ? 1U << (bits * N) : 0;

  // without[k] is the set of the cells whose numbers have a 0 in bit k. Clang 14 to 19 cannot read
  // the array in a constant expression unless its length is written out. Clang 22 can.
  static constexpr std::uint64_t without[cell_number_bits]{
      0x5555555555555555U, 0x3333333333333333U, 0x0F0F0F0F0F0F0F0FU,
      0x00FF00FF00FF00FFU, 0x0000FFFF0000FFFFU, 0x00000000FFFFFFFFU};

  // Negates one axis, by complementing each of its bits. Compilers recognise this form, and use a
  // single instruction where it reverses the bytes.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t flipped(std::uint64_t set,
                                                               std::size_t axis) noexcept {
    repeat<bits>([&](std::size_t k) TWISTED_DETAIL_INLINE {
      const std::size_t bit = axis * bits + k;
      const unsigned distance = 1U << bit;
      const std::uint64_t lower_cells = TWISTED_DETAIL_READABLE(without)[bit];
      set = ((set >> distance) & lower_cells) | ((set & lower_cells) << distance);
    });
    return set;
  }

  // Exchanges the axes i <= j, without a branch. With `negates` it also negates both, or the one
  // axis if i == j.
  //
  // Write the two bits of a cell's number as (j, i). A plain exchange trades 01 with 10, and one
  // that negates trades 00 with 11. On a 2 x 2 grid, those are cells 1 and 2, or cells 0 and 3.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t exchanged(std::uint64_t set, std::size_t i,
                                                                 std::size_t j,
                                                                 bool negates) noexcept {
    const std::uint64_t unless_negating = kept_as_a_mask(std::uint64_t{negates} - 1);
    TWISTED_DETAIL_UNROLL
    for (std::size_t k = 0; k != bits; ++k) {
      const std::size_t low_bit = i * bits + k;
      const std::size_t high_bit = j * bits + k;
      const std::uint64_t* lacking = &TWISTED_DETAIL_READABLE(without)[0];
      const std::uint64_t lower_cells = (lacking[low_bit] ^ unless_negating) & lacking[high_bit];
      const unsigned low = 1U << low_bit;
      const unsigned high = 1U << high_bit;
      // For i < j, this is high + low if it negates, and otherwise high - low. A plain exchange of
      // an axis with itself moves no cell, and there the % 64 only keeps the shift valid.
      const unsigned distance = (high | low) - ((2 * low) & static_cast<unsigned>(unless_negating));
      trade(set, lower_cells, distance % 64);
    }
    return set;
  }

  // The image of `set` under p. Like a selection sort, it brings each axis to its place in turn. If
  // p is a constant, only the swaps that it needs remain.
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t moved(const signed_permutation<N>& p,
                                                             std::uint64_t set) noexcept {
    return [&]<std::size_t... I>(std::index_sequence<I...>) TWISTED_DETAIL_INLINE {
      [[maybe_unused]] std::int8_t wanted[at_least_one(N)]{p.detail_symbols[I]...};
      (fetch<I>(wanted, set), ...);
      return set;
    }(std::make_index_sequence<N>{});
  }

 private:
  // Brings the right axis to place I. wanted[k] says where the axis that belongs at place k now
  // stands, counted from 1, and is negative if that axis still has to be negated.
  template <std::size_t I>
  TWISTED_DETAIL_INLINE static constexpr void fetch(std::int8_t* wanted,
                                                    std::uint64_t& set) noexcept {
    const std::int8_t from = wanted[I];
    if constexpr (I + 1 == N) {
      set = branchless_select(from < 0, flipped(set, I), set);  // Only its sign can be wrong.
    } else {
      set = exchanged(set, I, static_cast<std::size_t>(branchless_magnitude(from) - 1), from < 0);
      // The axis that stood at place I has gone to `from`.
      TWISTED_DETAIL_UNROLL
      for (std::size_t k = I + 1; k != N; ++k) {
        const std::int8_t v = wanted[k];
        const bool displaced = branchless_magnitude(v) == int{I + 1};
        const auto new_place = static_cast<std::int8_t>(with_sign(from, v));
        wanted[k] = branchless_select(displaced, new_place, v);
      }
    }
  }
};

}  // namespace twisted::detail
