#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/detail/tabulate.hpp>
#include <twisted/ruler/generator.hpp>

namespace twisted {
namespace detail {

// The most entries in a table that is made by stepping the engine.
inline constexpr std::uint64_t stepped_table_limit = 65'536;

template <bool Signed, int... Bases>
struct ruler_source {
  using value_type = std::conditional_t<sizeof...(Bases) <= max_size, std::int8_t, int>;
  static constexpr std::size_t size = (std::size_t{1} * ... * static_cast<std::size_t>(Bases)) - 1;
  static constexpr std::size_t piece_size = 1024;

  basic_ruler_generator<Signed, Bases...> ruler{};

  constexpr value_type next() noexcept { return static_cast<value_type>(ruler.next()); }
};

template <bool Signed, int... Bases>
constexpr auto make_ruler_table() {
  if constexpr (((Bases < 1) || ...)) {
    static_assert(((Bases >= 1) && ...), "twisted::ruler_table: every base must be at least 1");
    return 0;
  } else if constexpr (constexpr auto positions = product_or_zero<std::uint64_t>(
                           std::array<int, sizeof...(Bases)>{Bases...});
                       positions == 0 || positions > stepped_table_limit) {
    static_assert(sizeof...(Bases) == 0,
                  "twisted::ruler_table: the bases' product is past 65,536; use ruler_generator");
    return 0;
  } else {
    return all_values<ruler_source<Signed, Bases...>>();
  }
}

}  // namespace detail

/// The ruler sequence for `Bases`, as a `std::array` one shorter than their product.
template <int... Bases>
inline constexpr auto ruler_table = detail::make_ruler_table<false, Bases...>();

/// The signed ruler sequence for `Bases`: the changes of the reflected mixed-radix Gray code.
template <int... Bases>
inline constexpr auto signed_ruler_table = detail::make_ruler_table<true, Bases...>();

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
