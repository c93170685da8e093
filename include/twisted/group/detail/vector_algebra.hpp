#pragma once

// The product and the inverse in one vector register, for 4 <= n <= 16. A permutation's symbols are
// the first n lanes. Except where noted, these may be called only if can_shuffle().

#include <twisted/core/signed_permutation.hpp>
#include <twisted/group/detail/plain.hpp>
#include <twisted/platform/byte_vector.hpp>
#include <twisted/platform/partial_vectors.hpp>

namespace twisted::detail {

// The permutation whose symbols are the first N bytes. This works on any processor. It must be
// inlined, because it takes a word_pair.
template <std::size_t N>
TWISTED_DETAIL_INLINE inline signed_permutation<N> entry_from(word_pair words) noexcept {
  return {written_by{},
          [words](std::int8_t* symbols) TWISTED_DETAIL_INLINE { store_first<N>(symbols, words); }};
}

#if defined(TWISTED_DETAIL_VECTORS)

// Below four symbols, moving them into a vector and back costs more than it saves.
template <std::size_t N>
inline constexpr bool fits_a_vector = N >= 4 && N <= vector_bytes;

template <std::size_t N>
inline byte_vector vector_of(const signed_permutation<N>& p) noexcept {
  return load_first<N>(p.detail_symbols);
}

template <std::size_t N>
inline signed_permutation<N> permutation_in(byte_vector bytes) noexcept {
  return entry_from<N>(as_words(bytes));
}

// The product p * q: lane i is q[|p[i]| - 1], with the sign of p[i].
inline byte_vector times(byte_vector p, byte_vector q) noexcept {
  return with_signs_of(select_bytes(q, magnitudes(p) - 1), p);
}

// The fallback for a processor without shuffles. It takes vectors, not references, so that the
// caller's permutations can stay in registers.
TWISTED_DETAIL_NOINLINE TWISTED_DETAIL_COLD inline byte_vector times_without_shuffles(
    byte_vector p, byte_vector q, int n) noexcept {
  std::array<std::int8_t, vector_bytes> product{};
  plain_product(as_array<std::int8_t>(p).data(), as_array<std::int8_t>(q).data(), n,
                product.data());
  return as_bytes(product);
}

// This makes its own test of can_shuffle().
template <std::size_t N>
inline signed_permutation<N> vector_product(const signed_permutation<N>& p,
                                            const signed_permutation<N>& q) noexcept {
  const byte_vector left = vector_of(p);
  const byte_vector right = vector_of(q);
  return permutation_in<N>(TWISTED_DETAIL_LIKELY(can_shuffle())
                               ? times(left, right)
                               : times_without_shuffles(left, right, N));
}

// The inverse needs the position of each magnitude. A shuffle can fetch from a position, but cannot
// send to one, so each lane has to search.
//
// Each position has a key, with its magnitude less one in the high nibble and the position in the
// low one. Lane m takes the XOR of every key with m in the high nibble, and keeps the least. Only
// the key of magnitude m + 1 loses its high nibble, so the least is that key's position. For 3 1 2
// the keys are 0x20, 0x01 and 0x12. Lane 1 sees 0x30, 0x11 and 0x02, so symbol 2 is at position 2.

// Offers the keys to all lanes one at a time. Up to n = 8 only half of the lanes are needed, so the
// lower half takes the even keys and the upper half the odd ones, which halves the work.
template <std::size_t N>
inline byte_vector positions_of(byte_vector keys) noexcept {
  constexpr std::uint8_t half = vector_bytes / 2;
  constexpr bool shared = N <= half;
  constexpr std::size_t step = shared ? 2 : 1;
  const byte_vector wanted = (shared ? lane_numbers % half : lane_numbers) << 4;
  const byte_vector first = shared ? lane_numbers / half : byte_vector{};
  byte_vector least = select_bytes(keys, first) ^ wanted;
  TWISTED_DETAIL_UNROLL
  for (std::size_t i = step; i < N; i += step)
    least = lesser_bytes(least, select_bytes(keys, first + static_cast<std::uint8_t>(i)) ^ wanted);
  return shared ? lesser_bytes(least, select_bytes(least, lane_numbers | half)) : least;
}

// From n = 12 it is faster to treat the lanes as four groups of four. Three shuffles show each lane
// all the keys of its group. Each lane then searches those on behalf of one lane in every group,
// and three more shuffles send the answers back.
template <std::size_t N>
  requires(N >= 12)
inline byte_vector positions_of(byte_vector keys) noexcept {
  const byte_vector second = select_bytes(keys, lane_numbers ^ 1);
  const byte_vector third = select_bytes(keys, lane_numbers ^ 2);
  const byte_vector fourth = select_bytes(keys, lane_numbers ^ 3);
  // For lane i, the best of the keys in the group that holds lane i XOR distance.
  const auto best_at = [&](std::uint8_t distance) {
    const byte_vector partner = lane_numbers ^ distance;
    const byte_vector wanted = partner << 4;
    const byte_vector found = lesser_bytes(lesser_bytes(keys ^ wanted, second ^ wanted),
                                           lesser_bytes(third ^ wanted, fourth ^ wanted));
    return distance == 0 ? found : select_bytes(found, partner);
  };
  return lesser_bytes(lesser_bytes(best_at(0), best_at(4)), lesser_bytes(best_at(8), best_at(12)));
}

// The high nibble is looked up, because x86 has no instruction that shifts bytes.
inline byte_vector keys_of(byte_vector symbols) noexcept {
  return select_bytes(lane_numbers << 4, magnitudes(symbols) - 1) | lane_numbers;
}

template <std::size_t N>
inline signed_permutation<N> vector_inverse(const signed_permutation<N>& p) noexcept {
  const byte_vector symbols = vector_of(p);
  const byte_vector positions = positions_of<N>(keys_of(symbols));
  const byte_vector signs = select_bytes(symbols, positions);
  return permutation_in<N>(with_signs_of(positions + 1, signs));
}

#else

template <std::size_t N>
inline constexpr bool fits_a_vector = false;

// These are declared only so that discarded `if constexpr` branches can name them.
template <std::size_t N>
signed_permutation<N> vector_product(const signed_permutation<N>& p,
                                     const signed_permutation<N>& q) noexcept;
template <std::size_t N>
signed_permutation<N> vector_inverse(const signed_permutation<N>& p) noexcept;

#endif

}  // namespace twisted::detail
