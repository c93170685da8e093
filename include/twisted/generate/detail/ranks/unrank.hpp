#pragma once

// Unranking in plain changes, twisted or not, for n <= 16: the inverse of rank.hpp. The rank must
// be below the count. The plain twin is unrank_by_digits().
//
// The rank's digits place the symbols, and its row gives the signs. Symbol v at position i, counted
// from 0, is negative exactly when v, i and bit n - v of the row's Gray code have an even sum.

#include <twisted/core/detail/nibbles.hpp>
#include <twisted/generate/detail/ranks/rank.hpp>

namespace twisted::detail {

template <std::size_t N>
struct digit_weights {
  // of[v] is n! / v!, the ranks between two moves of symbol v. So of[0] is the length of a row.
  rank_word<N> of[N + 1]{};

  constexpr digit_weights() noexcept {
    of[N] = 1;
    for (unsigned v = N; v != 0; --v) of[v - 1] = of[v] * v;
  }
};

template <std::size_t N>
inline constexpr digit_weights<N> weights{};

// For 64-bit processors, on which a division by a constant becomes a multiplication. From the
// largest symbol down, each takes one of the positions that are still free.
//
// For example, rank 4 for n = 3 is 1 * 3 + 1. So symbol 3 is in an odd sweep, which goes to the
// right, and has moved one place. It takes position 1 from the list 0, 1, 2, and leaves 0, 2.
template <bool Twisted, std::size_t N>
constexpr void unrank_by_dividing(rank_word<N> rank, std::int8_t* symbols) noexcept {
  using word = rank_word<N>;
  constexpr word row_length = weights<N>.of[0];
  const auto row = static_cast<unsigned>(rank / row_length);
  // Bit n - v is set for each even v.
  constexpr unsigned even_symbols = N % 2 == 0 ? 0x5555U : 0xAAAAU;
  // Bit n - v says whether v is negative if it stands at an even position.
  const unsigned signs = (row ^ (row >> 1U)) ^ even_symbols;
  auto free_places = static_cast<word>(ascending_nibbles);
  TWISTED_DETAIL_UNROLL
  for (unsigned v = N; v != 0; --v) {
    const word sweeps = rank / v;  // how many v has completed
    const auto digit = static_cast<unsigned>(rank - sweeps * v);
    // All ones in an even sweep, which starts from the right, and otherwise 0. The mask chooses
    // between the free places number `digit` and number ~digit + v, which is v - 1 - digit.
    const unsigned from_right = static_cast<unsigned>(sweeps & 1U) - 1U;
    const unsigned shift = nibble_bits * ((digit ^ from_right) + (v & from_right));
    const auto place = static_cast<unsigned>((free_places >> shift) & nibble_mask);
    // nibbles.hpp explains how this removes that place from the list.
    free_places ^= ((free_places ^ (free_places >> nibble_bits)) >> shift) << shift;
    const unsigned negative = Twisted ? ((signs >> (N - v)) ^ place) & 1U : 0;
    symbols[place] = static_cast<std::int8_t>(v - 2 * v * negative);
    rank = sweeps;
  }
}

// For small processors, on which a division is a library call. It finds the Gray digits by
// subtraction, from the slowest down, and makes the moves that they count: first each symbol's
// 1-twist, and then the 2-twists that take each symbol to the left.
//
// After an odd digit the faster ones run backwards, so the rest of the rank is then counted from
// the other end. For example, rank 4 for n = 3 has no 1-twists, and is 1 * 3 + 1. So symbol 2 moves
// once, which gives -2 -1 3. The rest becomes 2 - 1, so symbol 3 moves once, which gives -2 -3 1.
template <bool Twisted, std::size_t N>
constexpr void unrank_by_subtracting(rank_word<N> rank, std::int8_t* symbols) noexcept {
  using word = rank_word<N>;
  word span = weights<N>.of[0] << (Twisted ? N : 0);  // how many ranks the remaining digits cover
  for (int v = 1; v <= int{N}; ++v, stay_scalar()) {
    int symbol = v;
    if (Twisted && rank >= span / 2) {
      rank = span - 1 - rank;
      symbol = -v;
    }
    span /= 2;
    symbols[v - 1] = static_cast<std::int8_t>(symbol);
  }
  for (std::size_t v = 2; v <= N; ++v) {
    const word weight = weights<N>.of[v];
    std::int8_t* at = symbols + (v - 1);
    int mover = *at;
    bool is_odd = false;
    for (; rank >= weight; rank -= weight, --at, stay_scalar()) {
      at[0] = Twisted ? opposite(at[-1]) : at[-1];
      is_odd = !is_odd;
    }
    if (is_odd) {
      rank = weight - 1 - rank;
      if (Twisted) mover = -mover;
    }
    *at = static_cast<std::int8_t>(mover);
  }
}

template <bool Twisted, std::size_t N>
constexpr void word_unrank(rank_word<N> rank, std::int8_t* symbols) noexcept {
  if constexpr (is_64_bit_target) {
    unrank_by_dividing<Twisted, N>(rank, symbols);
  } else {
    unrank_by_subtracting<Twisted, N>(rank, symbols);
  }
}

}  // namespace twisted::detail
