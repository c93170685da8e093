#pragma once

// twist itself, apart from its action on data, which <twisted/table.hpp> does without.

#include <twisted/core/integer.hpp>

namespace twisted {
namespace detail {

struct unchecked {};

constexpr std::uint8_t checked_byte(const integer auto& value, int least, const char* message) {
  require(between(value, least, 255), message);
  return static_cast<std::uint8_t>(value);
}

}  // namespace detail

/// Reverses `length` neighbours from `position` (counted from 0) and negates each.
struct twist {
  std::uint8_t position = 0;
  std::uint8_t length = 0;

  /// No twist: what a generator reports before it has moved. It cannot be applied.
  constexpr twist() noexcept = default;

  constexpr twist(const integer auto& from, const integer auto& count)
      : position{detail::checked_byte(from, 0, "twisted::twist: position must be in 0..255")},
        length{detail::checked_byte(count, 1, "twisted::twist: length must be in 1..255")} {}

  constexpr twist(detail::unchecked /*tag*/, std::size_t from, std::size_t count) noexcept
      : position{static_cast<std::uint8_t>(from)}, length{static_cast<std::uint8_t>(count)} {}

  friend constexpr bool operator==(twist, twist) noexcept = default;
};

}  // namespace twisted
