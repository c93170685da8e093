#pragma once

// Finds out which vector instructions the processor has.
//
// The files of one program may be compiled for different instruction sets, and still share objects
// and inline functions. The layout of a class must therefore depend on the architecture alone,
// never on the flags. For the same reason, a file that may not use vector registers or extensions
// has scalar code with which to continue a traversal that another file began.

#include <twisted/platform/instruction_sets.hpp>
#include <twisted/platform/standard.hpp>

#if defined(TWISTED_DETAIL_EXTENSIONS) && __STDC_HOSTED__
#if defined(__x86_64__) && defined(__SSE2__)
#define TWISTED_DETAIL_X86_64 1
#define TWISTED_DETAIL_VECTORS 1
#elif defined(__AARCH64EL__) && defined(__ARM_NEON)
#define TWISTED_DETAIL_AARCH64 1
#define TWISTED_DETAIL_VECTORS 1
#endif
#endif

namespace twisted::detail {

#if __STDC_HOSTED__ && (defined(__x86_64__) || defined(__AARCH64EL__))
inline constexpr bool architecture_has_shuffles = true;
#else
inline constexpr bool architecture_has_shuffles = false;
#endif

// `narrow` is SSSE3 or NEON, and `wide` is AVX2.
enum vector_level : std::uint8_t { level_unknown, level_none, level_narrow, level_wide };

// Constant-initialised and written atomically, so it needs no guard. Tests assign to it.
inline std::uint8_t detected_level = level_unknown;

#if defined(TWISTED_DETAIL_X86_64)

struct cpuid_leaf {
  std::uint32_t a, b, c, d;
};

// __builtin_cpu_supports would need a run-time library, which clang-cl does not link.
TWISTED_DETAIL_INLINE inline cpuid_leaf cpuid(std::uint32_t leaf) noexcept {
  cpuid_leaf r;
  __asm__ volatile("cpuid" : "=a"(r.a), "=b"(r.b), "=c"(r.c), "=d"(r.d) : "a"(leaf), "c"(0));
  return r;
}

// The bits are those that Intel's and AMD's manuals give for CPUID and XGETBV.
TWISTED_DETAIL_COLD inline vector_level detect_level() noexcept {
  constexpr std::uint32_t basic_leaf = 1;
  constexpr std::uint32_t ssse3 = 1U << 9U;
  constexpr std::uint32_t xgetbv_and_avx = (1U << 27U) | (1U << 28U);
  constexpr std::uint32_t extended_leaf = 7;
  constexpr std::uint32_t avx2 = 1U << 5U;
  // Whether the operating system saves both the 16-byte and the 32-byte registers.
  constexpr std::uint32_t wide_registers_saved = (1U << 1U) | (1U << 2U);

  const std::uint32_t features = cpuid(basic_leaf).c;
  if ((features & ssse3) == 0) return level_none;
  if ((features & xgetbv_and_avx) != xgetbv_and_avx) return level_narrow;
  const std::uint32_t last_leaf = cpuid(0).a;
  if (last_leaf < extended_leaf) return level_narrow;
  std::uint32_t saved = 0;
  __asm__ volatile("xgetbv" : "=a"(saved) : "c"(0) : "edx");
  const bool wide = (saved & wide_registers_saved) == wide_registers_saved &&
                    (cpuid(extended_leaf).b & avx2) != 0;
  return wide ? level_wide : level_narrow;
}

#elif defined(TWISTED_DETAIL_AARCH64)

inline vector_level detect_level() noexcept { return level_narrow; }

#endif

// The best level that this processor supports. It is detected on the first call.
inline vector_level active_level() noexcept {
#if defined(TWISTED_DETAIL_VECTORS)
  std::uint8_t level = __atomic_load_n(&detected_level, __ATOMIC_RELAXED);
  if (level == level_unknown) [[unlikely]] {
    level = detect_level();
    __atomic_store_n(&detected_level, level, __ATOMIC_RELAXED);
  }
  return static_cast<vector_level>(level);
#else
  return level_none;
#endif
}

// Whether byte shuffles may be used. Where the compiler's flags promise them, this is a constant.
TWISTED_DETAIL_INLINE inline bool can_shuffle() noexcept {
#if (defined(TWISTED_DETAIL_X86_64) && defined(__SSSE3__)) || defined(TWISTED_DETAIL_AARCH64)
  return true;
#elif defined(TWISTED_DETAIL_X86_64)
  // The usual case takes one test.
  return TWISTED_DETAIL_LIKELY(__atomic_load_n(&detected_level, __ATOMIC_RELAXED) > level_none) ||
         active_level() != level_none;
#else
  return false;
#endif
}

}  // namespace twisted::detail
