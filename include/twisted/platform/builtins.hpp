#pragma once

// Wrappers for the compilers' built-in functions and optimisation hints, each with a fallback in
// standard C++.

#include <twisted/platform/device.hpp>
#include <twisted/platform/standard.hpp>

#if !defined(TWISTED_DETAIL_EXTENSIONS)
#include <bit>
#include <cstdlib>
#include <new>
#endif

namespace twisted::detail {

[[noreturn]] TWISTED_DETAIL_HOST_AND_DEVICE TWISTED_DETAIL_INLINE inline void trap() noexcept {
#if defined(TWISTED_DETAIL_ON_DEVICE)
  __asm__ volatile("trap;");
  __builtin_unreachable();
#elif defined(TWISTED_DETAIL_EXTENSIONS)
  __builtin_trap();
#else
  std::abort();
#endif
}

// Tells the optimiser of an invariant of the library's own, which also keeps GCC from warning about
// impossible paths. A user's mistake goes through require() instead.
constexpr void assume([[maybe_unused]] bool holds) noexcept {
#if defined(TWISTED_DETAIL_EXTENSIONS)
  if (!holds) __builtin_unreachable();
#endif
}

// Stops GCC from vectorising the enclosing loop. It is for loops over the symbols of one entry.
// They are too short to gain from vectors, and GCC warns that its own vector code overflows any
// array shorter than a vector.
TWISTED_DETAIL_INLINE constexpr void stay_scalar() noexcept {
#if defined(TWISTED_DETAIL_GCC)
  if (!__builtin_is_constant_evaluated()) __asm__ volatile("");
#endif
}

// Returns `value`, but hides from the optimiser where it came from.
template <class T>
  requires std::is_integral_v<T> || std::is_pointer_v<T>
TWISTED_DETAIL_HOST_AND_DEVICE TWISTED_DETAIL_INLINE inline T opaque(T value) noexcept {
#if defined(TWISTED_DETAIL_EXTENSIONS)
  __asm__("" : "+r"(value));
  return value;
#else
  const volatile T hidden = value;
  return hidden;
#endif
}

// Returns the address of a local array that is about to be indexed. For a Cortex-M0, GCC would
// otherwise work that address out again from the stack pointer, in six instructions, at each use.
template <class T>
TWISTED_DETAIL_INLINE constexpr T* in_a_register(T* array) noexcept {
#if defined(TWISTED_DETAIL_GCC) && defined(__thumb__)
  if (!__builtin_is_constant_evaluated()) return opaque(array);
#endif
  return array;
}

// Returns a byte that is about to become an index. GCC 12 would subtract from it in eight bits, and
// then extend the sign again. A Cortex-M0 has too few registers to gain from hiding that.
TWISTED_DETAIL_INLINE constexpr int kept_as_an_int(std::int8_t byte) noexcept {
#if defined(TWISTED_DETAIL_GCC) && defined(__thumb2__)
  if (!__builtin_is_constant_evaluated() && !TWISTED_DETAIL_IS_KNOWN(byte))
    return opaque(int{byte});
#endif
  return byte;
}

// Returns `mask`, which is all ones or all zeros, but hides that from Clang. With -march=native,
// Clang 19 would turn the arithmetic on it back into a branch, which is mispredicted half of the
// time.
template <std::integral T>
TWISTED_DETAIL_INLINE constexpr T kept_as_a_mask(T mask) noexcept {
#if defined(TWISTED_DETAIL_CLANG)
  if (!__builtin_is_constant_evaluated() && !TWISTED_DETAIL_IS_KNOWN(mask)) return opaque(mask);
#endif
  return mask;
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

// The object that writing these bytes has brought into being. A cast alone would still point to the
// first byte. It is constexpr only so that a CUDA kernel may name it.
template <class T>
  requires std::is_trivially_copyable_v<T>
TWISTED_DETAIL_INLINE constexpr const T* object_at(const void* bytes) noexcept {
#if defined(TWISTED_DETAIL_EXTENSIONS)
  return __builtin_launder(static_cast<const T*>(bytes));
#else
  return std::launder(static_cast<const T*>(bytes));
#endif
}

// The number of bits that are set. It is a macro, because a constant evaluation pays for a call.
#if defined(TWISTED_DETAIL_EXTENSIONS)
#define TWISTED_DETAIL_POPCOUNT __builtin_popcountll
#else
#define TWISTED_DETAIL_POPCOUNT ::twisted::detail::popcount

// In a kernel, nvcc 13 compiles std::popcount of a 64-bit number to 0, and says nothing.
constexpr int popcount(std::uint64_t bits) noexcept {
  return std::popcount(static_cast<std::uint32_t>(bits)) +
         std::popcount(static_cast<std::uint32_t>(bits >> 32));
}
#endif

// 1 if an odd number of bits are set, else 0.
TWISTED_DETAIL_INLINE constexpr int parity(std::uint32_t bits) noexcept {
#if defined(TWISTED_DETAIL_EXTENSIONS)
  return __builtin_parityl(bits);
#else
  return std::popcount(bits) % 2;
#endif
}

// The largest power of two that divides `count`. Negating a number keeps its lowest set bit and
// inverts all the bits above, so only that bit survives: 01100 & 10100 is 00100.
constexpr std::size_t lowest_set_bit(std::size_t count) noexcept { return count & (0 - count); }

// The unit in which a constant evaluation should process an array of `Words` 64-bit words: the
// widest vector that divides the array. The compiler evaluates a whole vector operation as one
// step. Clang before 19 cannot bit-cast a vector in a constant expression, and gets single words.
template <std::size_t Words>
struct constant_lane {
#if defined(TWISTED_DETAIL_GCC) || \
    (defined(TWISTED_DETAIL_CLANG) && __clang_major__ >= 19 && !defined(__apple_build_version__))
  using type [[gnu::vector_size(sizeof(std::uint64_t) * lowest_set_bit(Words))]] = std::uint64_t;
#else
  using type = std::uint64_t;
#endif
};

}  // namespace twisted::detail
