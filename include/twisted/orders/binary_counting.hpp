#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/moves.hpp>
#include <twisted/orders/detail/binary.hpp>

namespace twisted::orders {

/// Bit strings in numerical order. A step is O(1) on average and O(n) at worst.
struct binary_counting : detail::binary_order {
  static constexpr bool signed_ruler = false;

  static constexpr suffix_complement step(std::span<std::int8_t> entry, int j) {
    return detail::made_on(entry, suffix_complement{static_cast<std::uint8_t>(j)});
  }
  static constexpr suffix_complement undo(std::span<std::int8_t> entry, int j) {
    return step(entry, j);
  }
};

}  // namespace twisted::orders

#include <twisted/platform/epilogue.hpp>
