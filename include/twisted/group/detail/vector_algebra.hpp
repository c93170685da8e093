#pragma once

// The product and the inverse in one vector register, for 4 <= n <= 16. Only where
// can_shuffle(). No load or store goes outside its permutation.

#include <twisted/core/signed_permutation.hpp>
#include <twisted/platform/vectors.hpp>

namespace twisted::detail {

// The first N bytes of a vector. Taken from two words a byte at a time, they stay in registers and
// leave as wide stores. A plain copy would go through the stack, in GCC's case several times.
template <std::size_t N, std::size_t... I>
TWISTED_DETAIL_INLINE inline signed_permutation<N> entry_from(shuffled_words words,
                                                              std::index_sequence<I...> /*all*/) {
  const std::uint64_t low = words[0];
  // Or Clang would fetch a lone byte of it through the stack.
  const std::uint64_t high = opaque(std::uint64_t{words[1]});
  signed_permutation<N> entry;
  ((entry.detail_symbols[I] = static_cast<std::int8_t>((I < 8 ? low : high) >> I % 8 * 8)), ...);
  return entry;
}

#if defined(TWISTED_DETAIL_VECTORS)

template <std::size_t N>
inline constexpr bool fits_a_vector = N >= 4 && N <= 16;

template <std::unsigned_integral Word>
TWISTED_DETAIL_INLINE inline std::uint64_t word_at(const std::int8_t* at) noexcept {
  Word word;
  copy_bytes<sizeof word>(&word, at);
  return word;
}

// The symbols, and then zeros. An odd size is two loads that overlap.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline bytes16 vector_of(const signed_permutation<N>& p) noexcept {
  const std::int8_t* const at = p.detail_symbols;
  shuffled_words words{};
  if constexpr (N == 16) {
    copy_bytes<N>(&words, at);
  } else if constexpr (N > 8) {
    words = shuffled_words{word_at<std::uint64_t>(at),
                           word_at<std::uint64_t>(at + N - 8) >> 8 * (16 - N)};
  } else if constexpr (N == 8) {
    words = shuffled_words{word_at<std::uint64_t>(at), 0};
  } else {
    words = shuffled_words{
        word_at<std::uint32_t>(at) | word_at<std::uint32_t>(at + N - 4) << 8 * (N - 4), 0};
  }
  return __builtin_bit_cast(bytes16, words);
}

template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> permutation_in(bytes16 bytes) noexcept {
  const auto words = __builtin_bit_cast(shuffled_words, bytes);
  if constexpr (N == 16) {
    return __builtin_bit_cast(signed_permutation<N>, words);
  } else if constexpr (N == 8) {
    return __builtin_bit_cast(signed_permutation<N>, std::uint64_t{words[0]});
  } else {
    return entry_from<N>(words, std::make_index_sequence<N>{});
  }
}

template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> vector_product(
    const signed_permutation<N>& p, const signed_permutation<N>& q) noexcept {
  const bytes16 symbols = vector_of(p);
  return permutation_in<N>(signed_like(looked_up(vector_of(q), magnitudes(symbols) - 1), symbols));
}

inline constexpr unsigned16 lane_numbers{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

TWISTED_DETAIL_INLINE inline unsigned16 keys_at(unsigned16 keys, unsigned16 indices) noexcept {
  return __builtin_bit_cast(unsigned16, looked_up(__builtin_bit_cast(bytes16, keys),
                                                  __builtin_bit_cast(bytes16, indices)));
}

TWISTED_DETAIL_INLINE inline unsigned16 lesser_keys(unsigned16 a, unsigned16 b) noexcept {
  return a < b ? a : b;
}

// A position's key is its magnitude above itself. XOR with a lane's own magnitude leaves the least
// key for the position that has it, so each lane must meet every key. Here the keys are offered in
// turn. Up to n = 8 the two halves of the register share them.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline unsigned16 positions_of(unsigned16 keys) noexcept {
  constexpr bool halves = N <= 8;
  const unsigned16 own = (halves ? lane_numbers & 7 : lane_numbers) << 4;
  const unsigned16 first = halves ? lane_numbers >> 3 : unsigned16{};
  unsigned16 least = keys_at(keys, first) ^ own;
  constexpr std::size_t step = halves ? 2 : 1;
  TWISTED_DETAIL_UNROLL
  for (std::size_t i = step; i < N; i += step)
    least = lesser_keys(least, keys_at(keys, first + static_cast<std::uint8_t>(i)) ^ own);
  return halves ? lesser_keys(least, keys_at(least, lane_numbers | 8)) : least;
}

// Here the keys move within groups of four, and the lanes move from group to group. That takes 6
// shuffles for the 16 meetings, and no chain of minima is long.
template <std::size_t N>
  requires(N >= 12)
TWISTED_DETAIL_INLINE inline unsigned16 positions_of(unsigned16 keys) noexcept {
  const unsigned16 by_1 = keys_at(keys, lane_numbers ^ 1);
  const unsigned16 by_2 = keys_at(keys, lane_numbers ^ 2);
  const unsigned16 by_3 = keys_at(keys, lane_numbers ^ 3);
  const auto least = [&](std::uint8_t step) TWISTED_DETAIL_INLINE {
    const unsigned16 moved = lane_numbers ^ step;
    const unsigned16 own = moved << 4;
    const unsigned16 found =
        lesser_keys(lesser_keys(keys ^ own, by_1 ^ own), lesser_keys(by_2 ^ own, by_3 ^ own));
    return step == 0 ? found : keys_at(found, moved);
  };
  return lesser_keys(lesser_keys(least(0), least(4)), lesser_keys(least(8), least(12)));
}

template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> vector_inverse(
    const signed_permutation<N>& p) noexcept {
  const bytes16 symbols = vector_of(p);
  const unsigned16 places = positions_of<N>(
      (__builtin_bit_cast(unsigned16, magnitudes(symbols)) - 1) << 4 | lane_numbers);
  const bytes16 signs = looked_up(symbols, __builtin_bit_cast(bytes16, places));
  return permutation_in<N>(signed_like(__builtin_bit_cast(bytes16, places + 1), signs));
}

#else

template <std::size_t N>
inline constexpr bool fits_a_vector = false;

// Named by templates that are then never instantiated.
template <std::size_t N>
signed_permutation<N> vector_product(const signed_permutation<N>& p,
                                     const signed_permutation<N>& q) noexcept;
template <std::size_t N>
signed_permutation<N> vector_inverse(const signed_permutation<N>& p) noexcept;

#endif

}  // namespace twisted::detail
