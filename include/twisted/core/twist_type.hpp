#pragma once

// Defines the type `twist`. Its action on data is in core/twist.hpp, so that <twisted/table.hpp>
// need not include that.

#include <twisted/core/integer.hpp>
#include <twisted/core/printing.hpp>

namespace twisted {
namespace detail {

// Selects the constructor that skips the checks, for values that the library knows to be valid.
struct unchecked {};

constexpr std::uint8_t checked_byte(const index_like auto& value, int least, message_text message) {
  require(between(as_integer(value), least, 255), message);
  return static_cast<std::uint8_t>(value);
}

}  // namespace detail

/// A move that reverses `length` neighbouring symbols and negates each, like turning over a bundle
/// of ribbons. Pass it to `apply`, from `<twisted/twisted.hpp>`. For example:
///
///     static_assert(apply(twist{1, 2}, signed_permutation{1, 2, 3}) ==
///                   signed_permutation{1, -3, -2});
struct twist {
  /// The position of the first symbol that is twisted, counted from 0.
  std::uint8_t position = 0;
  /// The number of symbols that are twisted.
  std::uint8_t length = 0;

  /// Constructs a twist of length 0, which stands for "no move": a generator reports it before its
  /// first step. It cannot be applied.
  constexpr twist() noexcept = default;

  /// Constructs the twist of `count` symbols that starts at position `from`. `from` must be in
  /// 0..255, and `count` in 1..255.
  constexpr twist(const detail::index_like auto& from, const detail::index_like auto& count)
      : position{detail::checked_byte(from, 0, "twisted::twist: position must be in 0..255")},
        length{detail::checked_byte(count, 1, "twisted::twist: length must be in 1..255")} {}

  /// For the library's own use: constructs a twist without checking the arguments.
  constexpr twist(detail::unchecked /*tag*/, std::size_t from, std::size_t count) noexcept
      : position{static_cast<std::uint8_t>(from)}, length{static_cast<std::uint8_t>(count)} {}

  /// Returns whether two twists have the same position and the same length.
  friend constexpr bool operator==(twist, twist) noexcept = default;
};

namespace detail {

template <>
struct text_of<twist> {
  static void append(auto& text, twist move) {
    detail::append_parts(text, "twist{", move.position, ", ", move.length, "}");
  }
};

}  // namespace detail
}  // namespace twisted
