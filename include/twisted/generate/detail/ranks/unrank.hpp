#pragma once

// The converse of rank.hpp, for a rank that is known to be below the count. Symbol v at position i
// is negative where v, i and bit n - v of the row's Gray code have an even sum.

#include <twisted/generate/detail/ranks/rank.hpp>

namespace twisted::detail {

template <std::size_t N>
inline constexpr auto row_length = [] {
  rank_word<N> product = 1;
  for (unsigned v = 2; v <= N; ++v) product *= v;
  return product;
}();

// From the largest symbol down, each takes one of the places that are still free, which one word
// lists. The divisions are by constants, and so are multiplications where products are wide.
template <bool Twisted, std::size_t N>
TWISTED_DETAIL_INLINE constexpr void unrank_by_dividing(rank_word<N> rank,
                                                        std::int8_t* symbols) noexcept {
  using word = rank_word<N>;
  const auto row = static_cast<unsigned>(rank / row_length<N>);
  // Bit n - v says whether v is negative at an even position.
  const unsigned signs = row ^ row >> 1U ^ (N % 2 == 0 ? 0x5555U : 0xAAAAU);
  auto places = static_cast<word>(0xFEDCBA9876543210U);
  TWISTED_DETAIL_UNROLL
  for (unsigned v = N; v != 0; --v) {
    const word slower = rank / v;
    const auto digit = static_cast<unsigned>(rank - slower * v);
    // Odd sweeps go from the left, and even ones from the right.
    const unsigned from_right = static_cast<unsigned>(slower & 1U) - 1U;
    const unsigned shift = 4 * ((digit ^ from_right) + (v & from_right));
    const auto place = static_cast<unsigned>(places >> shift & 15U);
    places ^= (places ^ places >> 4U) >> shift << shift;
    const unsigned minus = Twisted ? (signs >> (N - v) ^ place) & 1U : 0;
    symbols[place] = static_cast<std::int8_t>(v - 2 * v * minus);
    rank = slower;
  }
}

template <std::size_t N>
struct digit_weights {
  rank_word<N> of[N + 1]{};  // [v] is n! / v!

  constexpr digit_weights() noexcept {
    of[N] = 1;
    for (unsigned v = N; v != 0; --v) of[v - 1] = of[v] * v;
  }
};

template <std::size_t N>
inline constexpr digit_weights<N> weights{};

// For small processors, where a division is a library call. It takes the digits from the slowest
// down, and inserts each symbol among the smaller ones.
template <bool Twisted, std::size_t N>
constexpr void unrank_by_subtracting(rank_word<N> rank, std::int8_t* symbols) noexcept {
  unsigned row = 0;
  for (unsigned bit = Twisted ? N : 0; bit-- != 0;) {
    row *= 2;
    if (rank >= row_length<N> << bit) rank -= row_length<N> << bit, ++row;
  }
  unsigned odd = row;
  for (unsigned v = 1; v <= N; ++v) {
    unsigned digit = 0;
    for (; rank >= weights<N>.of[v]; ++digit, stay_scalar()) rank -= weights<N>.of[v];
    unsigned passed = odd % 2 == 0 ? digit : v - 1 - digit;
    odd += passed;
    std::int8_t* at = symbols + (v - 1);
    for (; passed != 0; --passed, --at, stay_scalar()) at[0] = at[-1];
    *at = static_cast<std::int8_t>(v);
  }
  row ^= row >> 1U;
  for (unsigned i = 0; Twisted && i != N; ++i) {
    const auto v = static_cast<unsigned>(symbols[i]);
    if ((v + i + (row >> (N - v))) % 2 == 0) symbols[i] = static_cast<std::int8_t>(0 - v);
  }
}

template <bool Twisted, std::size_t N>
TWISTED_DETAIL_INLINE constexpr void word_unrank(rank_word<N> rank, std::int8_t* symbols) noexcept {
  if constexpr (sizeof(std::size_t) < 8) {
    unrank_by_subtracting<Twisted, N>(rank, symbols);
  } else {
    unrank_by_dividing<Twisted, N>(rank, symbols);
  }
}

}  // namespace twisted::detail
