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

// The absolute value of each lane, taken as a signed number.
TWISTED_DETAIL_INLINE inline byte_vector magnitudes(byte_vector bytes) noexcept {
  return with_signs_of(bytes, bytes);
}

#endif

}  // namespace twisted::detail
