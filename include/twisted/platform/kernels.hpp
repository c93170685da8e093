#pragma once

// The loops that relabel a whole block, and the choice among them.

#include <twisted/platform/vectors.hpp>

// The linker keeps one copy of a kernel, from whichever file it meets first. So each also names
// what it must not use, whatever that file's flags allow. GCC cannot say that in a module, where
// the narrow kernel is therefore assembly, and there is no wide one.
#if defined(TWISTED_DETAIL_X86_64) && \
    !(defined(TWISTED_DETAIL_GCC) && defined(TWISTED_DETAIL_MODULE))
#define TWISTED_DETAIL_ONLY(sets) \
  __attribute__((target(sets ",no-bmi,no-bmi2,no-lzcnt,no-movbe,no-prfchw")))
#define TWISTED_DETAIL_NARROW TWISTED_DETAIL_ONLY("ssse3,no-sse4.1,no-popcnt")
#define TWISTED_DETAIL_WIDE TWISTED_DETAIL_ONLY("avx2,no-avx512f")
#else
#define TWISTED_DETAIL_NARROW
#endif

namespace twisted::detail {

// A kernel writes exactly `size` bytes, at least 16, from as many of the pattern and 16 labels.
using kernel = void (*)(const std::int8_t* labels, const std::uint8_t* pattern, std::int8_t* out,
                        std::size_t size);

inline void kernel_plain(const std::int8_t* labels, const std::uint8_t* pattern, std::int8_t* out,
                         std::size_t size) noexcept {
  for (std::size_t i = 0; i < size; ++i) out[i] = relabelled_byte(labels, pattern[i]);
}

#if defined(TWISTED_DETAIL_VECTORS)

// Calls at(offset) so as to cover `size` bytes with vectors of Width bytes. The first and last
// overlap their neighbours, which lets the rest be aligned in `out`.
template <std::size_t Width, std::invocable<std::size_t> Store>
TWISTED_DETAIL_INLINE TWISTED_DETAIL_NARROW inline void cover(const std::int8_t* out,
                                                              std::size_t size, const Store& at) {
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

#if defined(TWISTED_DETAIL_WIDE)

// relabelled(), which cannot be inlined into a function that has fewer instruction sets than it.
TWISTED_DETAIL_INLINE TWISTED_DETAIL_NARROW inline bytes16 relabelled_narrow(
    const std::int8_t* from, const std::uint8_t* slots) noexcept {
  bytes16 labels;
  unsigned16 pattern;
  __builtin_memcpy(&labels, from, sizeof labels);
  __builtin_memcpy(&pattern, slots, sizeof pattern);
  return __builtin_ia32_psignb128(
      __builtin_ia32_pshufb128(labels, __builtin_bit_cast(bytes16, pattern)),
      __builtin_bit_cast(bytes16, pattern + 0x70));
}

#else

TWISTED_DETAIL_INLINE inline bytes16 relabelled_narrow(const std::int8_t* from,
                                                       const std::uint8_t* slots) noexcept {
  return relabelled(from, slots);
}

#endif

TWISTED_DETAIL_NARROW inline void kernel_narrow(const std::int8_t* labels,
                                                const std::uint8_t* pattern, std::int8_t* out,
                                                std::size_t size) noexcept {
  std::int8_t lookup[16];  // A copy cannot overlap `out`, so it stays in a register.
  __builtin_memcpy(lookup, labels, sizeof lookup);
  cover<16>(out, size, [&](std::size_t i) TWISTED_DETAIL_NARROW {
    const bytes16 result = relabelled_narrow(lookup, pattern + i);
    __builtin_memcpy(out + i, &result, sizeof result);
  });
}

#endif
#if defined(TWISTED_DETAIL_WIDE)

TWISTED_DETAIL_WIDE inline void kernel_wide(const std::int8_t* labels, const std::uint8_t* pattern,
                                            std::int8_t* out, std::size_t size) noexcept {
  if (size < 32) return kernel_narrow(labels, pattern, out, size);
  using bytes32 [[gnu::vector_size(32)]] = char;
  using unsigned32 [[gnu::vector_size(32)]] = std::uint8_t;
  bytes16 half;
  __builtin_memcpy(&half, labels, sizeof half);
  bytes32 lookup;
  __asm__("vinserti128 {$1, %1, %t1, %0|%0, %t1, %1, 1}" : "=x"(lookup) : "x"(half));
  cover<32>(out, size, [&](std::size_t i) TWISTED_DETAIL_WIDE {
    unsigned32 v;
    __builtin_memcpy(&v, pattern + i, sizeof v);
    const bytes32 result =
        __builtin_ia32_psignb256(__builtin_ia32_pshufb256(lookup, __builtin_bit_cast(bytes32, v)),
                                 __builtin_bit_cast(bytes32, v + 0x70));
    __builtin_memcpy(out + i, &result, sizeof result);
  });
}

#endif

#if defined(TWISTED_DETAIL_X86_64)

// A kernel that writes whole cache lines with non-temporal stores, which do not read the line first
// and so halve the traffic to memory. They need a fence afterwards.
TWISTED_DETAIL_NARROW inline void kernel_streaming(const std::int8_t* labels,
                                                   const std::uint8_t* pattern, std::int8_t* out,
                                                   std::size_t size) noexcept {
  using words [[gnu::vector_size(16)]] = long long;
  constexpr std::size_t line = 64;
  if (size < 4 * line) return kernel_narrow(labels, pattern, out, size);
  // The ragged ends, of 16 bytes or more, take ordinary stores and so are worth fetching early.
  const auto address = reinterpret_cast<std::uintptr_t>(out);
  const std::size_t first = 16 + (0 - (address + 16)) % line;
  const std::size_t last = size - 16 - (address + size - 16) % line;
  __builtin_prefetch(out + last, 1);
  __builtin_prefetch(out + size - 1, 1);
  kernel_narrow(labels, pattern, out, first);
  std::int8_t lookup[16];
  __builtin_memcpy(lookup, labels, sizeof lookup);
#pragma GCC unroll 4
  for (std::size_t i = first; i != last; i += 16) {
    const auto result = __builtin_bit_cast(words, relabelled_narrow(lookup, pattern + i));
#if defined(__clang__)
    __builtin_nontemporal_store(result, reinterpret_cast<words*>(out + i));
#else
    __builtin_ia32_movntdq(reinterpret_cast<words*>(out + i), result);
#endif
  }
  kernel_narrow(labels, pattern + last, out + last, size - last);
}

#endif

inline kernel kernel_for([[maybe_unused]] vector_level level) noexcept {
#if defined(TWISTED_DETAIL_WIDE)
  if (level == level_wide) return kernel_wide;
#endif
#if defined(TWISTED_DETAIL_VECTORS)
  if (level >= level_narrow) return kernel_narrow;
#endif
  return kernel_plain;
}

// Calls write(kernel) with one that passes by the caches, if there is one.
inline void write_past_caches(const std::invocable<kernel> auto& write) {
#if defined(TWISTED_DETAIL_X86_64)
  write(kernel_streaming);
  __builtin_ia32_sfence();
#else
  write(kernel_for(active_level()));
#endif
}

}  // namespace twisted::detail
