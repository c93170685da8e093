#pragma once

// The product and the inverse in one vector register, for 4 <= n <= 16. Only where
// can_shuffle(). No load or store goes outside its permutation.

#include <twisted/core/signed_permutation.hpp>
#include <twisted/group/detail/plain.hpp>
#include <twisted/platform/partial_vectors.hpp>

namespace twisted::detail {

template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> entry_from(shuffled_words words) noexcept {
  return {written_by{},
          [words](std::int8_t* symbols) TWISTED_DETAIL_INLINE { store_first<N>(symbols, words); }};
}

#if defined(TWISTED_DETAIL_VECTORS)

template <std::size_t N>
inline constexpr bool fits_a_vector = N >= 4 && N <= 16;

template <std::size_t N>
TWISTED_DETAIL_INLINE inline bytes16 vector_of(const signed_permutation<N>& p) noexcept {
  return load_first<N>(p.detail_symbols);
}

template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> permutation_in(bytes16 bytes) noexcept {
  return entry_from<N>(__builtin_bit_cast(shuffled_words, bytes));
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
