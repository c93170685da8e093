#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/moves.hpp>
#include <twisted/orders/detail/binary.hpp>

namespace twisted::orders {

/// Bit strings, one bit at a time: the binary reflected Gray code. Loopless.
struct reflected_gray : detail::binary_order {
  static constexpr bool signed_ruler = true;

  static constexpr digit_step step(std::span<std::int8_t> entry, int j) {
    return detail::made_on(
        entry, digit_step{static_cast<std::uint8_t>(entry.size() - detail::magnitude(j)),
                          static_cast<std::int8_t>(j > 0 ? 1 : -1)});
  }
  static constexpr digit_step undo(std::span<std::int8_t> entry, int j) { return step(entry, -j); }
};

}  // namespace twisted::orders

#include <twisted/platform/epilogue.hpp>
