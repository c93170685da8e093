#pragma once

// The standard headers that every part of the library uses. <span>, <optional> and <string_view>
// are slower to compile. They are included only where needed, which keeps <twisted/table.hpp>
// light.

#include <array>
#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <limits>
#include <type_traits>
#include <utility>

#include <twisted/platform/compiler.hpp>

namespace twisted::detail {

// The extent of something whose size is known only at run time: std::dynamic_extent without <span>.
inline constexpr std::size_t dynamic = ~std::size_t{0};

// False if two extents alone show that the sizes differ.
template <std::size_t A, std::size_t B>
inline constexpr bool extents_may_agree = A == dynamic || B == dynamic || A == B;

// The longest loop over symbols that is unrolled, by TWISTED_DETAIL_UNROLL or by a pack expansion.
inline constexpr std::size_t unroll_limit = 16;

// On a 64-bit target, wide arithmetic is cheap and code size hardly matters. Any other target is
// treated as a microcontroller, where division is a library call and flash is scarce.
inline constexpr bool is_64_bit_target = sizeof(std::size_t) >= sizeof(std::uint64_t);

// Without optimisation, code that is written out only takes more flash than a loop.
#if defined(__OPTIMIZE__)
inline constexpr bool is_optimised = true;
#else
inline constexpr bool is_optimised = false;
#endif

}  // namespace twisted::detail
