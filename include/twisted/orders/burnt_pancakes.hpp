#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/twist.hpp>
#include <twisted/orders/detail/ring.hpp>
#include <twisted/orders/order.hpp>

namespace twisted::orders {

/// Signed permutations by the shortest prefix twists (Suzuki, Sawada and Kaneko). A step is O(1) on
/// average and O(n) at worst.
struct burnt_pancakes : detail::pancake_ranks<true> {
  static constexpr alphabet symbols = alphabet::signed_permutation;
  static constexpr bool signed_ruler = false;
  static constexpr bool cyclic = true;

  static constexpr std::size_t digits(std::size_t n) noexcept { return n; }
  static constexpr std::size_t base(std::size_t /*n*/, std::size_t j) noexcept { return 2 * j; }
  static constexpr void start(std::span<std::int8_t> entry) { detail::write_identity(entry); }

  static constexpr twist step(std::span<std::int8_t> entry, int j) {
    return detail::made_on(entry, twist{detail::unchecked{}, 0, static_cast<std::size_t>(j)});
  }
  static constexpr twist undo(std::span<std::int8_t> entry, int j) { return step(entry, j); }
};

}  // namespace twisted::orders

template <>
inline constexpr bool twisted::enable_blocks<twisted::orders::burnt_pancakes> = true;

#include <twisted/platform/epilogue.hpp>
