#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/moves.hpp>
#include <twisted/orders/detail/ring.hpp>
#include <twisted/orders/order.hpp>

namespace twisted::orders {

/// Permutations by prefix reversals (Zaks). A step is O(1) on average and O(n) at worst.
struct zaks : detail::pancake_ranks<false> {
  static constexpr alphabet symbols = alphabet::permutation;
  static constexpr bool signed_ruler = false;
  static constexpr bool cyclic = true;

  static constexpr std::size_t digits(std::size_t n) noexcept { return n; }
  static constexpr std::size_t base(std::size_t /*n*/, std::size_t j) noexcept { return j; }
  static constexpr void start(std::span<std::int8_t> entry) { detail::write_identity(entry); }

  static constexpr reversal step(std::span<std::int8_t> entry, int j) {
    return detail::made_on(entry, reversal{0, static_cast<std::uint8_t>(j)});
  }
  static constexpr reversal undo(std::span<std::int8_t> entry, int j) { return step(entry, j); }
};

}  // namespace twisted::orders

template <>
inline constexpr bool twisted::enable_blocks<twisted::orders::zaks> = true;

#include <twisted/platform/epilogue.hpp>
