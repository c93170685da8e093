#pragma once

// The standard headers that every part of the library uses. The dearer ones, <span>, <optional> and
// <string_view>, are included where they are needed, which keeps <twisted/table.hpp> light.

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

// std::dynamic_extent, without <span>.
inline constexpr std::size_t dynamic = ~std::size_t{0};

}  // namespace twisted::detail
