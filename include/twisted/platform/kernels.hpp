#pragma once

// A kernel is a loop that relabels a whole block of entries; vectors.hpp says what relabelling is.
// There is one kernel for each instruction set, and kernel_for() chooses among them at run time.

#include <twisted/platform/vectors.hpp>

// The linker keeps one copy of each kernel, from whichever file it meets first. So a kernel's
// target attribute also lists the instructions that it must not use, whatever that file's flags
// allow. GCC cannot keep the attribute in a module. There the narrow kernel uses inline assembly,
// and the wide one is left out.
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

// A kernel reads 16 labels and `size` bytes of the pattern, and writes exactly `size` bytes to
// `out`. Except for kernel_plain, `size` must be at least 16.
using kernel = void (*)(const std::int8_t* labels, const std::uint8_t* pattern, std::int8_t* out,
                        std::size_t size);

inline void kernel_plain(const std::int8_t* labels, const std::uint8_t* pattern, std::int8_t* out,
                         std::size_t size) noexcept {
  for (std::size_t i = 0; i < size; ++i) out[i] = relabelled_byte(labels, pattern[i]);
}

#if defined(TWISTED_DETAIL_VECTORS)

// Calls at(offset) for offsets such that vectors of Width bytes cover exactly `size` bytes. The
// first and last vectors may overlap their neighbours, so that all the others are aligned in `out`.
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

// A copy of relabelled() for the narrow kernel. A function cannot be inlined into one that is
// allowed fewer instruction sets.
TWISTED_DETAIL_INLINE TWISTED_DETAIL_NARROW inline byte_vector relabelled_narrow(
    const std::int8_t* from, const std::uint8_t* slots) noexcept {
  char_vector labels;
  byte_vector pattern;
  __builtin_memcpy(&labels, from, sizeof labels);
  __builtin_memcpy(&pattern, slots, sizeof pattern);
  const char_vector chosen =
      __builtin_ia32_pshufb128(labels, __builtin_bit_cast(char_vector, pattern));
  const auto signs = __builtin_bit_cast(char_vector, pattern + slot_to_sign);
  return __builtin_bit_cast(byte_vector, __builtin_ia32_psignb128(chosen, signs));
}

#else

TWISTED_DETAIL_INLINE inline byte_vector relabelled_narrow(const std::int8_t* from,
                                                           const std::uint8_t* slots) noexcept {
  return relabelled(from, slots);
}

#endif

// Relabels 16 bytes at a time, with SSSE3 or NEON.
TWISTED_DETAIL_NARROW inline void kernel_narrow(const std::int8_t* labels,
                                                const std::uint8_t* pattern, std::int8_t* out,
                                                std::size_t size) noexcept {
  std::int8_t lookup[16];  // A copy cannot overlap `out`, so it stays in a register.
  __builtin_memcpy(lookup, labels, sizeof lookup);
  cover<16>(out, size, [&](std::size_t i) TWISTED_DETAIL_NARROW {
    const byte_vector result = relabelled_narrow(lookup, pattern + i);
    __builtin_memcpy(out + i, &result, sizeof result);
  });
}

#endif
#if defined(TWISTED_DETAIL_WIDE)

// Relabels 32 bytes at a time, with AVX2.
TWISTED_DETAIL_WIDE inline void kernel_wide(const std::int8_t* labels, const std::uint8_t* pattern,
                                            std::int8_t* out, std::size_t size) noexcept {
  if (size < 32) return kernel_narrow(labels, pattern, out, size);
  using bytes32 [[gnu::vector_size(32)]] = char;
  using unsigned32 [[gnu::vector_size(32)]] = std::uint8_t;
  char_vector half;
  __builtin_memcpy(&half, labels, sizeof half);
  // AVX2 shuffles within each half of a register, so both halves need the labels.
  bytes32 lookup;
  __asm__("vinserti128 {$1, %1, %t1, %0|%0, %t1, %1, 1}" : "=x"(lookup) : "x"(half));
  cover<32>(out, size, [&](std::size_t i) TWISTED_DETAIL_WIDE {
    unsigned32 slots;
    __builtin_memcpy(&slots, pattern + i, sizeof slots);
    const bytes32 chosen = __builtin_ia32_pshufb256(lookup, __builtin_bit_cast(bytes32, slots));
    const bytes32 result =
        __builtin_ia32_psignb256(chosen, __builtin_bit_cast(bytes32, slots + slot_to_sign));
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
  if (size < 4 * cache_line) return kernel_narrow(labels, pattern, out, size);
  // [first, last) is a run of whole cache lines. It leaves at least 16 bytes at each end, which is
  // the least that kernel_narrow can write. The ends take ordinary stores, so it pays to prefetch
  // the far one.
  const auto address = reinterpret_cast<std::uintptr_t>(out);
  const std::size_t first = 16 + (0 - (address + 16)) % cache_line;
  const std::size_t last = size - 16 - (address + size - 16) % cache_line;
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

// Calls write(kernel) with a kernel whose stores bypass the caches, if the processor has one.
inline void write_past_caches(const std::invocable<kernel> auto& write) {
#if defined(TWISTED_DETAIL_X86_64)
  write(kernel_streaming);
  __builtin_ia32_sfence();
#else
  write(kernel_for(active_level()));
#endif
}

}  // namespace twisted::detail
