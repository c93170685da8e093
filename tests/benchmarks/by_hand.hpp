#pragma once

// What a user would write for symmetries without the library.

#include <immintrin.h>

#include <cstdint>
#include <cstdlib>
#include <cstring>

namespace baseline {

// NOLINTBEGIN(portability-simd-intrinsics)
// The running product stays in a register, and each factor is one load that runs past its end.
template <bool OnTheLeft, class Entry>
[[gnu::target("ssse3")]] Entry chain(Entry p, const Entry* factors, std::size_t count) {
  __m128i held{};
  std::memcpy(&held, &p, sizeof p);
  for (std::size_t k = 0; k != count; ++k) {
    const __m128i next = _mm_loadu_si128(reinterpret_cast<const __m128i*>(factors + k));
    const __m128i a = OnTheLeft ? held : next;
    const __m128i b = OnTheLeft ? next : held;
    held = _mm_sign_epi8(_mm_shuffle_epi8(b, _mm_sub_epi8(_mm_abs_epi8(a), _mm_set1_epi8(1))), a);
  }
  std::memcpy(static_cast<void*>(&p), &held, sizeof p);
  return p;
}
// NOLINTEND(portability-simd-intrinsics)

// With no branch: each axis adds its own stride to the place of a bit.
template <int Side, std::size_t N>
std::uint64_t bit_by_bit(const std::int8_t* p, std::uint64_t set) {
  int strides[N]{};
  int origin = 0;
  for (int i = 0, weight = 1; i != N; ++i, weight *= Side) {
    strides[std::abs(p[i]) - 1] = p[i] < 0 ? -weight : weight;
    origin += p[i] < 0 ? (Side - 1) * weight : 0;
  }
  std::uint64_t image = 0;
  for (unsigned k = 0; k != 64; ++k) {
    int to = origin;
    for (unsigned axis = 0, rest = k; axis != N; ++axis, rest /= Side)
      to += static_cast<int>(rest % Side) * strides[axis];
    image |= (set >> k & 1U) << to;
  }
  return image;
}

inline std::uint64_t delta_swap(std::uint64_t x, std::uint64_t mask, unsigned shift) {
  const std::uint64_t t = (x ^ x >> shift) & mask;
  return x ^ t ^ t << shift;
}

inline std::uint64_t halves_swapped(std::uint64_t x, std::uint64_t mask, unsigned shift) {
  return (x >> shift & mask) | (x & mask) << shift;
}

inline std::uint64_t transposed(std::uint64_t x) {
  return delta_swap(delta_swap(delta_swap(x, 0x00AA00AA00AA00AA, 7), 0x0000CCCC0000CCCC, 14),
                    0x00000000F0F0F0F0, 28);
}

inline std::uint64_t mirrored(std::uint64_t x) {
  return halves_swapped(
      halves_swapped(halves_swapped(x, 0x5555555555555555, 1), 0x3333333333333333, 2),
      0x0F0F0F0F0F0F0F0F, 4);
}

inline std::uint64_t turned_board(std::uint64_t x) { return __builtin_bswap64(transposed(x)); }

inline std::uint64_t turned_block(std::uint64_t x) {
  x = delta_swap(delta_swap(x, 0x0A0A0A0A0A0A0A0A, 3), 0x00CC00CC00CC00CC, 6);
  return halves_swapped(halves_swapped(x, 0x0F0F0F0F0F0F0F0F, 4), 0x00FF00FF00FF00FF, 8);
}

// Whatever the compiler would choose, this takes no branch.
inline std::uint64_t lesser(std::uint64_t a, std::uint64_t b) {
  __asm__("cmp %1, %0\n cmova %1, %0" : "+&r"(a) : "r"(b) : "cc");
  return a;
}

inline std::uint64_t least_of_eight(std::uint64_t x) {
  const auto with_flip = [](std::uint64_t y) { return lesser(y, __builtin_bswap64(y)); };
  const std::uint64_t t = transposed(x);
  return lesser(lesser(with_flip(x), with_flip(mirrored(x))),
                lesser(with_flip(t), with_flip(mirrored(t))));
}

}  // namespace baseline
