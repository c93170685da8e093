#pragma once

// Relabels one pattern in line: byte i of the result is labels[pattern[i] % 16], negated if
// pattern[i] >= 16. It uses the compilers' vector types, because <immintrin.h> alone takes longer
// to compile than all of this library.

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

// Only where active_level() is not level_none. It reads 16 bytes of each.
// Assembly lets a function that is compiled for plain x86-64 hold SSSE3 instructions in line, and
// `volatile` keeps them behind the test that guards them.
[[gnu::always_inline]] inline bytes16 relabelled(const std::int8_t* from,
                                                 const std::uint8_t* slots) noexcept {
  bytes16 labels;
  bytes16 pattern;
  __builtin_memcpy(&labels, from, sizeof labels);
  __builtin_memcpy(&pattern, slots, sizeof pattern);
#if defined(TWISTED_DETAIL_AARCH64)
  // tbl gives 0 for an index past 15, so each byte comes from just one of the two look-ups.
  bytes16 negatives = pattern ^ negative_slot;
  __asm__("tbl %0.16b, {%1.16b}, %0.16b" : "+w"(pattern) : "w"(labels));
  __asm__("tbl %0.16b, {%1.16b}, %0.16b" : "+w"(negatives) : "w"(labels));
  return pattern - negatives;
#else
  // Adding 0x70 moves "negative" into the sign bit, and never gives the 0 that would clear a byte.
  const auto signs = __builtin_bit_cast(bytes16, __builtin_bit_cast(unsigned16, pattern) + 0x70);
#if defined(__SSSE3__)
  return __builtin_ia32_psignb128(__builtin_ia32_pshufb128(labels, pattern), signs);
#else
  __asm__ volatile("pshufb {%1, %0|%0, %1}" : "+x"(labels) : "x"(pattern));
  __asm__ volatile("psignb {%1, %0|%0, %1}" : "+x"(labels) : "x"(signs));
  return labels;
#endif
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

// Writes 16 bytes, or the first `size` of them.
[[gnu::always_inline]] inline void shuffle_into(void* out, const std::int8_t* labels,
                                                const std::uint8_t* pattern,
                                                std::size_t size = 16) noexcept {
  const shuffled_words words = shuffle(labels, pattern);
  __builtin_memcpy(out, &words, size);
}

}  // namespace twisted::detail
