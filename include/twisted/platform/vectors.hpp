#pragma once

// The vector operations of the block path, and a few others that speed up apply().
//
// The block path's one operation is to relabel. A pattern is a list of slots. Slot s, from 0 to 15,
// stands for labels[s], and slot s + 16 for its negative. For example, the labels {3, -1, 2} and
// the pattern {1, 18, 0} give {-1, -2, 3}.

#include <twisted/platform/builtins.hpp>
#include <twisted/platform/byte_vector.hpp>
#include <twisted/platform/processor.hpp>

namespace twisted::detail {

// Added to a slot to say that the label is negated.
inline constexpr std::uint8_t negative_slot = 16;

// Adding this to a slot gives a byte with the sign that the slot asks for: 0..15 become 112..127,
// and 16..31 become 128..143, which are negative as signed bytes. It never gives 0.
inline constexpr std::uint8_t slot_to_sign = 128 - negative_slot;

// Relabels one slot. This is the plain twin of all the vector code that relabels.
constexpr std::int8_t relabelled_byte(const std::int8_t* labels, std::uint8_t slot) noexcept {
  const std::int8_t label = labels[slot % negative_slot];
  return static_cast<std::int8_t>(slot < negative_slot ? label : -label);
}

#if defined(TWISTED_DETAIL_VECTORS)

// Relabels 16 slots. It reads 16 labels, and may be called only if can_shuffle().
TWISTED_DETAIL_INLINE inline byte_vector relabelled(const std::int8_t* from,
                                                    const std::uint8_t* slots) noexcept {
  byte_vector labels;
  byte_vector pattern;
  __builtin_memcpy(&labels, from, sizeof labels);
  __builtin_memcpy(&pattern, slots, sizeof pattern);
#if defined(TWISTED_DETAIL_AARCH64)
  // NEON gives 0 for an index past 15, so each byte comes from just one of the two look-ups.
  return select_bytes(labels, pattern) - select_bytes(labels, pattern ^ negative_slot);
#else
  // SSSE3 reads only the low four bits of an index below 128.
  const byte_vector signs = pattern + slot_to_sign;
  return with_signs_of(select_bytes(labels, pattern), signs);
#endif
}

// relabelled(), with a result type that also exists in builds without vectors.
TWISTED_DETAIL_INLINE inline word_pair shuffle(const std::int8_t* labels,
                                               const std::uint8_t* pattern) noexcept {
  return as_words(relabelled(labels, pattern));
}

#else

// This shuffle() returns its result in other registers than the one above. The namespace gives it a
// different symbol, so that the linker cannot confuse the two.
inline namespace without_vectors {

using word_pair = std::array<std::uint64_t, 2>;

TWISTED_DETAIL_INLINE inline word_pair shuffle(const std::int8_t* labels,
                                               const std::uint8_t* pattern) noexcept {
  std::array<std::int8_t, 16> bytes{};
  for (std::size_t i = 0; i < 16; ++i) bytes[i] = relabelled_byte(labels, pattern[i]);
  return __builtin_bit_cast(word_pair, bytes);
}

}  // namespace without_vectors

#endif

// As many 64-bit words as one instruction can process. Never pass this type by value: files with
// different flags disagree on how it is passed.
#if defined(TWISTED_DETAIL_VECTORS) && defined(__AVX2__)
using word_lanes [[gnu::vector_size(32)]] = std::uint64_t;
#elif defined(TWISTED_DETAIL_VECTORS)
using word_lanes [[gnu::vector_size(16)]] = std::uint64_t;
#else
using word_lanes = std::uint64_t;
#endif

// Relabels 16 slots, and writes all 16 bytes to `out`.
TWISTED_DETAIL_INLINE inline void shuffle_into(void* out, const std::int8_t* labels,
                                               const std::uint8_t* pattern) noexcept {
  const word_pair words = shuffle(labels, pattern);
  copy_bytes<sizeof words>(out, &words);
}

// Writes the negatives of two numbers to at[0] and at[1], with one store where it can.
template <std::floating_point T>
TWISTED_DETAIL_HOST_AND_DEVICE TWISTED_DETAIL_INLINE inline void store_negatives(
    T* at, T first, T second) noexcept {
#if defined(TWISTED_DETAIL_X86_64)
  if constexpr (std::same_as<T, double> || std::same_as<T, float>) {
    using lanes [[gnu::vector_size(16)]] = T;
    // The empty statements hide where the values came from. Otherwise the compiler would fetch both
    // with one load, which would have to wait for two earlier stores.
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
TWISTED_DETAIL_INLINE inline void gather_floats(const std::int8_t* v, const float* from,
                                                float* to) noexcept {
  using lanes [[gnu::vector_size(32)]] = std::int32_t;
  constexpr std::int32_t sign_bit = std::numeric_limits<std::int32_t>::min();
  const lanes symbols{v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]};
  const lanes sources = (symbols < 0 ? -symbols : symbols) - 1;
  lanes bits;
  __builtin_memcpy(&bits, from, sizeof bits);
  bits = __builtin_ia32_permvarsi256(bits, sources);
  bits ^= symbols & sign_bit;  // A float and an integer keep their sign in the same bit.
  __builtin_memcpy(to, &bits, sizeof bits);
}
#endif

}  // namespace twisted::detail
