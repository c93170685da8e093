#pragma once

#include <twisted/platform/compiler.hpp>
#include <twisted/platform/standard.hpp>

namespace twisted::detail {

// The longest loop that is written out even at -Os, where no compiler would unroll it.
inline constexpr std::size_t written_out_limit = 8;

// Calls body(i) for each i below n. `N` is n if that is a constant, and otherwise `dynamic`. A
// short loop is written out, so that each i is a constant and small arrays can stay in registers.
template <std::size_t N>
TWISTED_DETAIL_INLINE constexpr void repeat([[maybe_unused]] std::size_t n,
                                            const std::invocable<std::size_t> auto& body) {
  if constexpr (N <= written_out_limit) {
    [&]<std::size_t... I>(std::index_sequence<I...>)
        TWISTED_DETAIL_INLINE { (body(I), ...); }(std::make_index_sequence<N>{});
  } else {
    for (std::size_t i = 0; i != n; ++i) body(i);
  }
}

}  // namespace twisted::detail
