#pragma once

#include <twisted/platform/compiler.hpp>
#include <twisted/platform/standard.hpp>

namespace twisted::detail {

// The longest loop that is written out even at -Os, where no compiler would unroll it.
inline constexpr std::size_t written_out_limit = 8;

// The longest such loop in a function that is itself inlined at each call. More would cost much
// flash.
inline constexpr std::size_t most_axes = 4;

// Calls body(i) for each i below `size`. As for a std::span, `Extent` is that size if it is a
// constant, and otherwise `dynamic`. A short loop is written out, so that each i is a constant and
// small arrays can stay in registers.
template <std::size_t Extent>
TWISTED_DETAIL_INLINE constexpr void repeat_for_size([[maybe_unused]] std::size_t size,
                                                     const std::invocable<std::size_t> auto& body) {
  if constexpr (Extent <= written_out_limit) {
    [&]<std::size_t... I>(std::index_sequence<I...>)
        TWISTED_DETAIL_INLINE { (body(I), ...); }(std::make_index_sequence<Extent>{});
  } else {
    for (std::size_t i = 0; i != size; ++i) body(i);
  }
}

// The same, for a function that is inlined at each call.
template <std::size_t Extent>
TWISTED_DETAIL_INLINE constexpr void repeat_for_axes(std::size_t size,
                                                     const std::invocable<std::size_t> auto& body) {
  detail::repeat_for_size<(Extent <= most_axes ? Extent : dynamic)>(size, body);
}

// Calls body(i) for each i below the constant N.
template <std::size_t N>
TWISTED_DETAIL_INLINE constexpr void repeat(const std::invocable<std::size_t> auto& body) {
  detail::repeat_for_size<N>(N, body);
}

}  // namespace twisted::detail
