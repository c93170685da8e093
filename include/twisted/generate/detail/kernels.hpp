#pragma once

// The vector instructions of the block path, and the choice among them at run time. They use the
// compilers' vector types, because <immintrin.h> alone takes longer to compile than all of this
// library. Freestanding builds and other processors get none of this.
//
// Everything here relabels a pattern: byte i of the result is labels[pattern[i] % 16], negated if
// pattern[i] >= 16.

#include <twisted/core/integer.hpp>

#if __STDC_HOSTED__ && defined(__x86_64__) && defined(__SSE2__)
#define TWISTED_DETAIL_X86_64 1
#elif __STDC_HOSTED__ && defined(__AARCH64EL__) && defined(__ARM_NEON)
#define TWISTED_DETAIL_AARCH64 1
#endif

namespace twisted::detail {

inline constexpr std::uint8_t negative_slot = 16;

// A kernel writes exactly `size` bytes, at least 16, from as many of the pattern and 16 labels.
using kernel = void (*)(const std::int8_t* labels, const std::uint8_t* pattern, std::int8_t* out,
                        std::size_t size);

using bytes16 [[gnu::vector_size(16)]] = char;

#if defined(TWISTED_DETAIL_X86_64) || defined(TWISTED_DETAIL_AARCH64)

inline constexpr bool has_kernels = true;

// Only where there is an active_kernel().
// Assembly lets a function that is compiled for plain x86-64 hold SSSE3 instructions in line, and
// `volatile` keeps them behind the test that guards them.
[[gnu::always_inline]] inline bytes16 relabelled(bytes16 labels, bytes16 pattern) noexcept {
#if defined(TWISTED_DETAIL_AARCH64)
  // tbl gives 0 for an index past 15, so each byte comes from just one of the two look-ups.
  bytes16 negatives = pattern ^ negative_slot;
  __asm__("tbl %0.16b, {%1.16b}, %0.16b" : "+w"(pattern) : "w"(labels));
  __asm__("tbl %0.16b, {%1.16b}, %0.16b" : "+w"(negatives) : "w"(labels));
  return pattern - negatives;
#else
  // Adding 0x70 moves "negative" into the sign bit, and never gives the 0 that would clear a byte.
  using unsigned16 [[gnu::vector_size(16)]] = std::uint8_t;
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

inline bytes16 load16(const void* from) noexcept {
  bytes16 loaded;
  __builtin_memcpy(&loaded, from, sizeof loaded);
  return loaded;
}

// Calls at(offset) so as to cover `size` bytes with vectors of Width bytes. The first and last
// overlap their neighbours, which lets the rest be aligned in `out`.
template <std::size_t Width, std::invocable<std::size_t> Store>
[[gnu::always_inline]] inline void cover(const std::int8_t* out, std::size_t size, Store at) {
  at(0);
  std::size_t i = Width - reinterpret_cast<std::uintptr_t>(out) % Width;
  for (; i + 4 * Width <= size; i += 4 * Width) {
    at(i);
    at(i + Width);
    at(i + 2 * Width);
    at(i + 3 * Width);
  }
  for (; i + Width < size; i += Width) at(i);
  at(size - Width);
}

// SSSE3 or NEON.
inline void kernel_16(const std::int8_t* labels, const std::uint8_t* pattern, std::int8_t* out,
                      std::size_t size) noexcept {
  cover<16>(out, size, [=, lookup = load16(labels)](std::size_t i) {
    const bytes16 result = relabelled(lookup, load16(pattern + i));
    __builtin_memcpy(out + i, &result, sizeof result);
  });
}

#if defined(TWISTED_DETAIL_X86_64)

[[gnu::target("avx2")]] inline void kernel_avx2(const std::int8_t* labels,
                                                const std::uint8_t* pattern, std::int8_t* out,
                                                std::size_t size) noexcept {
  if (size < 32) return kernel_16(labels, pattern, out, size);
  using bytes32 [[gnu::vector_size(32)]] = char;
  using unsigned32 [[gnu::vector_size(32)]] = std::uint8_t;
  bytes32 lookup;
  __asm__("vinserti128 {$1, %1, %t1, %0|%0, %t1, %1, 1}" : "=x"(lookup) : "x"(load16(labels)));
  cover<32>(out, size, [&](std::size_t i) __attribute__((target("avx2"))) {
    unsigned32 v;
    __builtin_memcpy(&v, pattern + i, sizeof v);
    const bytes32 result =
        __builtin_ia32_psignb256(__builtin_ia32_pshufb256(lookup, __builtin_bit_cast(bytes32, v)),
                                 __builtin_bit_cast(bytes32, v + 0x70));
    __builtin_memcpy(out + i, &result, sizeof result);
  });
}

inline kernel best_kernel() noexcept {
  __builtin_cpu_init();  // This may run before the runtime's own constructor has.
  if (__builtin_cpu_supports("avx2")) return kernel_avx2;
  if (__builtin_cpu_supports("ssse3")) return kernel_16;
  return nullptr;
}

#else

inline kernel best_kernel() noexcept { return kernel_16; }

#endif
#else

inline constexpr bool has_kernels = false;

// Named by templates that are then never instantiated.
bytes16 relabelled(bytes16 labels, bytes16 pattern) noexcept;
bytes16 load16(const void* from) noexcept;

inline kernel best_kernel() noexcept { return nullptr; }

#endif

// The kernel in use; null selects the portable path. Tests assign to it to force each path.
inline kernel& active_kernel() noexcept {
  static kernel chosen = best_kernel();
  return chosen;
}

}  // namespace twisted::detail
