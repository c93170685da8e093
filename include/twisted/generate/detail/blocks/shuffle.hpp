#pragma once

// Relabels one pattern in line: byte i of the result is labels[pattern[i] % 16], negated if
// pattern[i] >= 16. It uses the compilers' vector types, because <immintrin.h> alone takes longer
// to compile than all of this library.

#include <twisted/core/signed_permutation.hpp>
#include <twisted/generate/detail/blocks/processor.hpp>

namespace twisted::detail {

inline constexpr std::uint8_t negative_slot = 16;

// The plain twin of everything that relabels.
constexpr std::int8_t relabelled_byte(const std::int8_t* labels, std::uint8_t slot) noexcept {
  const std::int8_t label = labels[slot % negative_slot];
  return static_cast<std::int8_t>(slot < negative_slot ? label : -label);
}

#if defined(TWISTED_DETAIL_X86_64) || defined(TWISTED_DETAIL_AARCH64)

using bytes16 [[gnu::vector_size(16)]] = char;
using unsigned16 [[gnu::vector_size(16)]] = std::uint8_t;

// These three are only for where active_level() is not level_none. Assembly lets a function that is
// compiled for plain x86-64 hold SSSE3 instructions in line, and `volatile` keeps them behind the
// test that guards them.

// Byte i is table[indices[i]], for an index below 16.
[[gnu::always_inline]] inline bytes16 looked_up(bytes16 table, bytes16 indices) noexcept {
#if defined(TWISTED_DETAIL_AARCH64)
  __asm__("tbl %0.16b, {%1.16b}, %0.16b" : "+w"(indices) : "w"(table));
  return indices;
#elif defined(__SSSE3__)
  return __builtin_ia32_pshufb128(table, indices);
#else
  __asm__ volatile("pshufb {%1, %0|%0, %1}" : "+x"(table) : "x"(indices));
  return table;
#endif
}

// Each byte negated where its sign is negative. A sign of 0 gives no meaning.
[[gnu::always_inline]] inline bytes16 signed_like(bytes16 bytes, bytes16 signs) noexcept {
#if defined(TWISTED_DETAIL_AARCH64)
  const auto minus = __builtin_bit_cast(bytes16, __builtin_bit_cast(unsigned16, signs) > 127);
  return (bytes ^ minus) - minus;
#elif defined(__SSSE3__)
  return __builtin_ia32_psignb128(bytes, signs);
#else
  __asm__ volatile("psignb {%1, %0|%0, %1}" : "+x"(bytes) : "x"(signs));
  return bytes;
#endif
}

[[gnu::always_inline]] inline bytes16 magnitudes(bytes16 bytes) noexcept {
  return signed_like(bytes, bytes);
}

// It reads 16 bytes of each.
[[gnu::always_inline]] inline bytes16 relabelled(const std::int8_t* from,
                                                 const std::uint8_t* slots) noexcept {
  bytes16 labels;
  bytes16 pattern;
  __builtin_memcpy(&labels, from, sizeof labels);
  __builtin_memcpy(&pattern, slots, sizeof pattern);
#if defined(TWISTED_DETAIL_AARCH64)
  // tbl gives 0 for an index past 15, so each byte comes from just one of the two look-ups.
  return looked_up(labels, pattern) - looked_up(labels, pattern ^ negative_slot);
#else
  // Adding 0x70 moves "negative" into the sign bit, and never gives the 0 that would clear a byte.
  const auto signs = __builtin_bit_cast(bytes16, __builtin_bit_cast(unsigned16, pattern) + 0x70);
  return signed_like(looked_up(labels, pattern), signs);
#endif
}

// Sixteen bytes as two words, held in a vector register where there is one. It must not cross a
// call that is not inlined, because files disagree on how it is passed.
using shuffled_words [[gnu::vector_size(16)]] = std::uint64_t;

[[gnu::always_inline]] inline shuffled_words shuffle(const std::int8_t* labels,
                                                     const std::uint8_t* pattern) noexcept {
  return __builtin_bit_cast(shuffled_words, relabelled(labels, pattern));
}

#else

using shuffled_words = std::array<std::uint64_t, 2>;

[[gnu::always_inline]] inline shuffled_words shuffle(const std::int8_t* labels,
                                                     const std::uint8_t* pattern) noexcept {
  std::int8_t bytes[16]{};
  for (std::size_t i = 0; i < 16; ++i) bytes[i] = relabelled_byte(labels, pattern[i]);
  return __builtin_bit_cast(shuffled_words, bytes);
}

#endif

// The first N bytes of a vector. Taken from two words a byte at a time, they stay in registers and
// leave as wide stores. A plain copy would go through the stack, in GCC's case several times.
template <std::size_t N, std::size_t... I>
[[gnu::always_inline]] inline signed_permutation<N> entry_from(shuffled_words words,
                                                               std::index_sequence<I...> /*all*/) {
  const std::uint64_t low = words[0];
  std::uint64_t high = words[1];
  __asm__("" : "+r"(high));  // Or Clang would fetch a lone byte of it through the stack.
  signed_permutation<N> entry;
  ((entry.detail_symbols[I] = static_cast<std::int8_t>((I < 8 ? low : high) >> I % 8 * 8)), ...);
  return entry;
}

// Writes 16 bytes.
[[gnu::always_inline]] inline void shuffle_into(void* out, const std::int8_t* labels,
                                                const std::uint8_t* pattern) noexcept {
  const shuffled_words words = shuffle(labels, pattern);
  __builtin_memcpy(out, &words, sizeof words);
}

}  // namespace twisted::detail
