#pragma once

// The product and the inverse in one vector register, for 4 <= n <= 16. Only where
// can_shuffle(). No load or store goes outside its permutation.

#include <twisted/core/signed_permutation.hpp>
#include <twisted/group/detail/plain.hpp>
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

// In a chain of products each load follows a store. So both cut a permutation into the same pieces,
// of 8, 4, 2 and 1 bytes: the compiler can then keep them in registers, and the processor need not
// wait for its store buffer.
template <std::size_t Size>
using piece_type = std::conditional_t<
    Size >= 8, std::uint64_t,
    std::conditional_t<Size >= 4, std::uint32_t,
                       std::conditional_t<Size >= 2, std::uint16_t, std::uint8_t>>>;

template <std::size_t Size>
TWISTED_DETAIL_INLINE inline std::uint64_t load_word(const std::int8_t* from) noexcept {
  if constexpr (Size == 0) {
    return 0;
  } else {
    piece_type<Size> piece;
    copy_bytes<sizeof piece>(&piece, from);
    return piece | load_word<Size - sizeof piece>(from + sizeof piece) << 8 * sizeof piece % 64;
  }
}

template <std::size_t Size>
TWISTED_DETAIL_INLINE inline void store_word([[maybe_unused]] std::int8_t* to,
                                             [[maybe_unused]] std::uint64_t word) noexcept {
  if constexpr (Size != 0) {
    const auto piece = static_cast<piece_type<Size>>(word);
    copy_bytes<sizeof piece>(to, &piece);
    store_word<Size - sizeof piece>(to + sizeof piece, word >> 8 * sizeof piece % 64);
  }
}

// The symbols, and then zeros.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline bytes16 vector_of(const signed_permutation<N>& p) noexcept {
  if constexpr (N == 16) {
    return __builtin_bit_cast(bytes16, p);
  } else {
    constexpr std::size_t low = smaller<std::size_t>(N, 8);
    return __builtin_bit_cast(bytes16,
                              (shuffled_words{load_word<low>(p.detail_symbols),
                                              load_word<N - low>(p.detail_symbols + low)}));
  }
}

template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> permutation_in(bytes16 bytes) noexcept {
  if constexpr (N == 16) {
    return __builtin_bit_cast(signed_permutation<N>, bytes);
  } else {
    constexpr std::size_t low = smaller<std::size_t>(N, 8);
    const auto words = __builtin_bit_cast(shuffled_words, bytes);
    return {written_by{}, [words](std::int8_t* symbols) TWISTED_DETAIL_INLINE {
              store_word<low>(symbols, words[0]);
              store_word<N - low>(symbols + low, words[1]);
            }};
  }
}

TWISTED_DETAIL_INLINE inline bytes16 times(bytes16 p, bytes16 q) noexcept {
  return signed_like(looked_up(q, magnitudes(p) - 1), p);
}

// It takes vectors, so that the caller's permutations need no address.
TWISTED_DETAIL_NOINLINE TWISTED_DETAIL_COLD inline bytes16 times_without_shuffles(bytes16 p,
                                                                                  bytes16 q,
                                                                                  int n) noexcept {
  using symbols = std::array<std::int8_t, 16>;
  symbols product{};
  plain_product(__builtin_bit_cast(symbols, p).data(), __builtin_bit_cast(symbols, q).data(), n,
                product.data());
  return __builtin_bit_cast(bytes16, product);
}

// This one is for any processor.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> vector_product(
    const signed_permutation<N>& p, const signed_permutation<N>& q) noexcept {
  const bytes16 left = vector_of(p);
  const bytes16 right = vector_of(q);
  return permutation_in<N>(TWISTED_DETAIL_LIKELY(can_shuffle())
                               ? times(left, right)
                               : times_without_shuffles(left, right, N));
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
