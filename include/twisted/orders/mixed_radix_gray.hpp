#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/moves.hpp>
#include <twisted/orders/order.hpp>

namespace twisted::orders {

/// The reflected mixed-radix Gray code: n is the number of bases, and the leftmost digit has the
/// first base and moves fastest. Loopless. For bases known at run time, see signed_ruler_generator.
template <int... Bases>
struct mixed_radix_gray {
  static_assert(((Bases >= 1) && ...), "twisted::mixed_radix_gray: every base must be at least 1");

  using symbol_type = std::conditional_t<((Bases <= 128) && ...), std::int8_t, int>;
  static constexpr bool signed_ruler = true;
  // The last entry is one step from the first only if the slowest digit that moves has base 2.
  static constexpr bool cyclic = [] {
    int slowest = 2;
    ((slowest = Bases > 1 ? Bases : slowest), ...);
    return slowest == 2;
  }();

  static constexpr bool accepts(std::size_t n) noexcept { return n == sizeof...(Bases); }
  static constexpr std::size_t digits(std::size_t /*n*/) noexcept { return sizeof...(Bases); }
  static constexpr int base(std::size_t /*n*/, std::size_t j) noexcept { return bases[j]; }
  static constexpr void start(std::span<symbol_type> entry) {
    for (symbol_type& digit : entry) digit = 0;
  }

  static constexpr digit_step step(std::span<symbol_type> entry, int j) {
    const digit_step move{static_cast<std::uint8_t>(detail::magnitude(j) - 1),
                          static_cast<std::int8_t>(j > 0 ? 1 : -1)};
    apply(move, entry);
    return move;
  }
  static constexpr digit_step undo(std::span<symbol_type> entry, int j) { return step(entry, -j); }

  static constexpr void from_digits(std::span<symbol_type> entry, std::span<const int> gray) {
    for (std::size_t j = 0; j < gray.size(); ++j) entry[j] = static_cast<symbol_type>(gray[j]);
  }
  static constexpr void to_digits(std::span<const symbol_type> entry, std::span<int> gray) {
    for (std::size_t j = 0; j < gray.size(); ++j) gray[j] = entry[j];
  }

 private:
  static constexpr int bases[sizeof...(Bases) + 1] = {1, Bases...};  // counted from 1
};

}  // namespace twisted::orders

#include <twisted/platform/epilogue.hpp>
