#pragma once

// Work on one vector. To relabel is to make byte i labels[pattern[i] % 16], negated if pattern[i]
// >= 16. This uses the compilers' vector types, because <immintrin.h> alone takes longer to compile
// than all of this library.

#include <twisted/platform/builtins.hpp>
#include <twisted/platform/processor.hpp>

namespace twisted::detail {

inline constexpr std::uint8_t negative_slot = 16;

// The plain twin of everything that relabels.
constexpr std::int8_t relabelled_byte(const std::int8_t* labels, std::uint8_t slot) noexcept {
  const std::int8_t label = labels[slot % negative_slot];
  return static_cast<std::int8_t>(slot < negative_slot ? label : -label);
}

#if defined(TWISTED_DETAIL_VECTORS)

using bytes16 [[gnu::vector_size(16)]] = char;
using signed16 [[gnu::vector_size(16)]] = std::int8_t;
using unsigned16 [[gnu::vector_size(16)]] = std::uint8_t;

// These three are only for where active_level() is not level_none. Assembly lets a function that is
// compiled for plain x86-64 hold SSSE3 instructions in line, and `volatile` keeps them behind the
// test that guards them.

// Byte i is table[indices[i]], for an index below 16, and 0 for one from 128.
TWISTED_DETAIL_INLINE inline bytes16 looked_up(bytes16 table, bytes16 indices) noexcept {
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
TWISTED_DETAIL_INLINE inline bytes16 signed_like(bytes16 bytes, bytes16 signs) noexcept {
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

TWISTED_DETAIL_INLINE inline bytes16 magnitudes(bytes16 bytes) noexcept {
  return signed_like(bytes, bytes);
}

// It reads 16 bytes of each.
TWISTED_DETAIL_INLINE inline bytes16 relabelled(const std::int8_t* from,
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

TWISTED_DETAIL_INLINE inline shuffled_words shuffle(const std::int8_t* labels,
                                                    const std::uint8_t* pattern) noexcept {
  return __builtin_bit_cast(shuffled_words, relabelled(labels, pattern));
}

#else

// The linker must not take this for the function above, whose result is passed otherwise.
inline namespace without_vectors {

using shuffled_words = std::array<std::uint64_t, 2>;

TWISTED_DETAIL_INLINE inline shuffled_words shuffle(const std::int8_t* labels,
                                                    const std::uint8_t* pattern) noexcept {
  std::array<std::int8_t, 16> bytes{};
  for (std::size_t i = 0; i < 16; ++i) bytes[i] = relabelled_byte(labels, pattern[i]);
  return __builtin_bit_cast(shuffled_words, bytes);
}

}  // namespace without_vectors

#endif

// As many words as one instruction takes. Never pass them by value: files disagree on how.
#if defined(TWISTED_DETAIL_VECTORS) && defined(__AVX2__)
using word_lanes [[gnu::vector_size(32)]] = std::uint64_t;
#elif defined(TWISTED_DETAIL_VECTORS)
using word_lanes [[gnu::vector_size(16)]] = std::uint64_t;
#else
using word_lanes = std::uint64_t;
#endif

// Writes 16 bytes.
TWISTED_DETAIL_INLINE inline void shuffle_into(void* out, const std::int8_t* labels,
                                               const std::uint8_t* pattern) noexcept {
  const shuffled_words words = shuffle(labels, pattern);
  copy_bytes<sizeof words>(out, &words);
}

// Writes the negatives of two numbers to at[0] and at[1], with one store where it can.
template <std::floating_point T>
TWISTED_DETAIL_INLINE inline void store_negatives(T* at, T first, T second) noexcept {
#if defined(TWISTED_DETAIL_X86_64)
  if constexpr (std::same_as<T, double> || std::same_as<T, float>) {
    using lanes [[gnu::vector_size(16)]] = T;
    // Or the compiler would fetch both with one load, which waits for two earlier stores.
    __asm__("" : "+x"(first));
    __asm__("" : "+x"(second));
    lanes pair{first, second};
    __asm__("" : "+x"(pair));
    pair = -pair;
    return copy_bytes<2 * sizeof(T)>(at, &pair);
  }
#endif
  at[0] = -first;
  at[1] = -second;
}

#if defined(TWISTED_DETAIL_EXTENSIONS) && defined(__AVX2__)
#define TWISTED_DETAIL_GATHERS_FLOATS 1

// Applies eight symbols to eight floats, which fill one AVX2 register.
TWISTED_DETAIL_INLINE inline std::array<float, 8> gather_floats(const std::int8_t* v,
                                                                const float* from) noexcept {
  using lanes [[gnu::vector_size(32)]] = std::int32_t;
  const lanes symbols{v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]};
  lanes bits;
  __builtin_memcpy(&bits, from, sizeof bits);
  bits = __builtin_ia32_permvarsi256(bits, (symbols < 0 ? -symbols : symbols) - 1);
  bits ^= symbols & std::numeric_limits<std::int32_t>::min();
  return __builtin_bit_cast(std::array<float, 8>, bits);
}
#endif

}  // namespace twisted::detail
