#pragma once

// The compilers' built-ins and hints, some of which keep GCC from warning about paths that cannot
// be taken.

#include <twisted/platform/standard.hpp>

#if !defined(TWISTED_DETAIL_EXTENSIONS)
#include <bit>
#include <cstdlib>
#endif

namespace twisted::detail {

[[noreturn]] TWISTED_DETAIL_INLINE inline void trap() noexcept {
#if defined(TWISTED_DETAIL_EXTENSIONS)
  __builtin_trap();
#else
  std::abort();
#endif
}

// States an invariant of the library's own. A user's mistake goes through require() instead.
constexpr void assume([[maybe_unused]] bool holds) noexcept {
#if defined(TWISTED_DETAIL_EXTENSIONS)
  if (!holds) __builtin_unreachable();
#endif
}

// Keeps the enclosing loop a plain loop. These loops run a few times, so vectors gain nothing, and
// GCC reports its own vector code as overflowing any array shorter than a vector.
TWISTED_DETAIL_INLINE constexpr void stay_scalar() noexcept {
#if defined(TWISTED_DETAIL_GCC)
  if (!__builtin_is_constant_evaluated()) __asm__ volatile("");
#endif
}

// The same value, about which the optimiser then knows nothing.
template <class T>
  requires std::is_integral_v<T> || std::is_pointer_v<T>
TWISTED_DETAIL_INLINE inline T opaque(T value) noexcept {
#if defined(TWISTED_DETAIL_EXTENSIONS)
  __asm__("" : "+r"(value));
  return value;
#else
  const volatile T hidden = value;
  return hidden;
#endif
}

template <std::size_t Size>
TWISTED_DETAIL_INLINE inline void copy_bytes(void* to, const void* from) noexcept {
#if defined(TWISTED_DETAIL_EXTENSIONS)
  __builtin_memcpy(to, from, Size);
#else
  for (std::size_t i = 0; i != Size; ++i)
    static_cast<unsigned char*>(to)[i] = static_cast<const unsigned char*>(from)[i];
#endif
}

// 1 if an odd number of bits are set, else 0.
TWISTED_DETAIL_INLINE constexpr int parity(std::uint32_t bits) noexcept {
#if defined(TWISTED_DETAIL_EXTENSIONS)
  return __builtin_parityl(bits);
#else
  return std::popcount(bits) % 2;
#endif
}

// Words that a constant evaluation takes as one, for an array of so many: the widest vector that
// divides it. The compiler folds a vector operation natively, but an older Clang cannot cast one.
template <std::size_t Words>
struct constant_lane {
#if defined(TWISTED_DETAIL_GCC) || \
    (defined(TWISTED_DETAIL_CLANG) && __clang_major__ >= 19 && !defined(__apple_build_version__))
  using type [[gnu::vector_size(8 * (Words & (0 - Words)))]] = std::uint64_t;
#else
  using type = std::uint64_t;
#endif
};

}  // namespace twisted::detail
