#pragma once

// A vector of 16 bytes, and the operations on it that the built-in operators lack. Each byte is
// called a lane. The operators +, -, &, |, ^, << and >> act on every lane, and treat it as
// unsigned.
//
// These use the compilers' own vector types, because <immintrin.h> alone takes longer to compile
// than all of this library.

#include <twisted/platform/processor.hpp>

namespace twisted::detail {

inline constexpr std::size_t vector_bytes = 16;
inline constexpr std::size_t cache_line = 64;

#if defined(TWISTED_DETAIL_VECTORS)

using byte_vector [[gnu::vector_size(16)]] = std::uint8_t;

// The same 16 bytes as two words. It must not be passed to a function that is not inlined, because
// files with different flags disagree on how it is passed.
using word_pair [[gnu::vector_size(16)]] = std::uint64_t;

// Only this folder uses these: the first for signed comparisons, and the second for x86 built-ins.
using signed_vector [[gnu::vector_size(16)]] = std::int8_t;
using char_vector [[gnu::vector_size(16)]] = char;

inline constexpr byte_vector lane_numbers{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

TWISTED_DETAIL_INLINE inline word_pair as_words(byte_vector bytes) noexcept {
  return __builtin_bit_cast(word_pair, bytes);
}

TWISTED_DETAIL_INLINE inline byte_vector as_bytes(word_pair words) noexcept {
  return __builtin_bit_cast(byte_vector, words);
}

template <std::integral Byte>
TWISTED_DETAIL_INLINE inline byte_vector as_bytes(const std::array<Byte, 16>& bytes) noexcept {
  return __builtin_bit_cast(byte_vector, bytes);
}

template <std::integral Byte>
TWISTED_DETAIL_INLINE inline std::array<Byte, 16> as_array(byte_vector bytes) noexcept {
  return __builtin_bit_cast(std::array<Byte, 16>, bytes);
}

// A vector with `value` in every lane.
TWISTED_DETAIL_INLINE inline byte_vector in_every_lane(std::uint8_t value) noexcept {
  return byte_vector{} + value;
}

// The smaller of each pair of lanes, as unsigned numbers.
TWISTED_DETAIL_INLINE inline byte_vector lesser_bytes(byte_vector a, byte_vector b) noexcept {
  return a < b ? a : b;
}

// The three where_ functions return a mask. A lane is 255, which is also -1, where the condition
// holds, and 0 elsewhere. So subtracting a mask counts the condition.

TWISTED_DETAIL_INLINE inline byte_vector where_equal(byte_vector a, byte_vector b) noexcept {
  return __builtin_bit_cast(byte_vector, a == b);
}

// Compares the lanes as signed numbers.
TWISTED_DETAIL_INLINE inline byte_vector where_greater(byte_vector a, byte_vector b) noexcept {
  return __builtin_bit_cast(
      byte_vector, __builtin_bit_cast(signed_vector, a) > __builtin_bit_cast(signed_vector, b));
}

TWISTED_DETAIL_INLINE inline byte_vector where_negative(byte_vector bytes) noexcept {
  return where_greater(byte_vector{}, bytes);
}

// Negates the lanes that a mask selects. XOR with -1 complements a lane, and subtracting -1 adds 1.
TWISTED_DETAIL_INLINE inline byte_vector negated_where(byte_vector bytes,
                                                       byte_vector mask) noexcept {
  return (bytes ^ mask) - mask;
}

// A number whose bit i is the top bit of lane i.
TWISTED_DETAIL_INLINE inline unsigned top_bits(byte_vector bytes) noexcept {
#if defined(TWISTED_DETAIL_X86_64)
  return static_cast<unsigned>(__builtin_ia32_pmovmskb128(__builtin_bit_cast(char_vector, bytes)));
#else
  // This factor has a term that takes bit 0 of byte k to bit 56 + k, and no two products collide.
  constexpr std::uint64_t collect = 0x0102040810204080;
  const word_pair bits = as_words(bytes >> 7);
  return static_cast<unsigned>((bits[0] * collect >> 56U) | ((bits[1] * collect >> 56U) << 8U));
#endif
}

// The rest may be called only if can_shuffle(). Inline assembly lets a function that is compiled
// for plain x86-64 contain SSSE3 instructions, and `volatile` keeps them behind the test that
// guards them.

// Lane i of the result is table[indices[i]] for an index below 16, and 0 for an index from 128 up.
TWISTED_DETAIL_INLINE inline byte_vector select_bytes(byte_vector table,
                                                      byte_vector indices) noexcept {
#if defined(TWISTED_DETAIL_AARCH64)
  __asm__("tbl %0.16b, {%1.16b}, %0.16b" : "+w"(indices) : "w"(table));
  return indices;
#elif defined(__SSSE3__)
  return __builtin_bit_cast(byte_vector,
                            __builtin_ia32_pshufb128(__builtin_bit_cast(char_vector, table),
                                                     __builtin_bit_cast(char_vector, indices)));
#else
  __asm__ volatile("pshufb {%1, %0|%0, %1}" : "+x"(table) : "x"(indices));
  return table;
#endif
}

// Negates each lane of `bytes` whose lane in `signs` is negative. Where a sign is 0, the result is
// unspecified.
TWISTED_DETAIL_INLINE inline byte_vector with_signs_of(byte_vector bytes,
                                                       byte_vector signs) noexcept {
#if defined(TWISTED_DETAIL_AARCH64)
  return negated_where(bytes, where_negative(signs));
#elif defined(__SSSE3__)
  return __builtin_bit_cast(byte_vector,
                            __builtin_ia32_psignb128(__builtin_bit_cast(char_vector, bytes),
                                                     __builtin_bit_cast(char_vector, signs)));
#else
  __asm__ volatile("psignb {%1, %0|%0, %1}" : "+x"(bytes) : "x"(signs));
  return bytes;
#endif
}

// Returns four sums, one for each group of four lanes a, b, c and d. With w for the group's `inner`
// weights and v for its `outer` ones, a sum is (a w0 + b w1) v0 + (c w2 + d w3) v1. No weight may
// have its top bit set, and each sum in brackets must be below 2^15.
TWISTED_DETAIL_INLINE inline std::array<std::uint32_t, 4> weighted_sums(
    byte_vector bytes, const std::array<std::uint8_t, 16>& inner,
    const std::array<std::uint16_t, 8>& outer) noexcept {
  using short_vector [[gnu::vector_size(16)]] = std::int16_t;
  const auto v = __builtin_bit_cast(short_vector, outer);
#if defined(TWISTED_DETAIL_AARCH64)
  byte_vector low;
  byte_vector high;
  __asm__("umull %0.8h, %2.8b, %3.8b\n\tumull2 %1.8h, %2.16b, %3.16b\n\taddp %0.8h, %0.8h, %1.8h"
          : "=&w"(low), "=&w"(high)
          : "w"(bytes), "w"(as_bytes(inner)));
  __asm__("umull %0.4s, %2.4h, %3.4h\n\tumull2 %1.4s, %2.8h, %3.8h\n\taddp %0.4s, %0.4s, %1.4s"
          : "=&w"(bytes), "=&w"(high)
          : "w"(low), "w"(v));
#elif defined(__SSSE3__)
  const short_vector pairs = __builtin_ia32_pmaddubsw128(__builtin_bit_cast(char_vector, bytes),
                                                         __builtin_bit_cast(char_vector, inner));
  bytes = __builtin_bit_cast(byte_vector, __builtin_ia32_pmaddwd128(pairs, v));
#else
  __asm__ volatile("pmaddubsw {%1, %0|%0, %1}" : "+x"(bytes) : "x"(as_bytes(inner)));
  bytes = __builtin_bit_cast(byte_vector,
                             __builtin_ia32_pmaddwd128(__builtin_bit_cast(short_vector, bytes), v));
#endif
  const word_pair sums = as_words(bytes);
  return {static_cast<std::uint32_t>(sums[0]), static_cast<std::uint32_t>(sums[0] >> 32U),
          static_cast<std::uint32_t>(sums[1]), static_cast<std::uint32_t>(sums[1] >> 32U)};
}

// The absolute value of each lane, taken as a signed number.
TWISTED_DETAIL_INLINE inline byte_vector magnitudes(byte_vector bytes) noexcept {
  return with_signs_of(bytes, bytes);
}

#endif

}  // namespace twisted::detail
