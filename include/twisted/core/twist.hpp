#pragma once

#include <twisted/core/apply.hpp>

namespace twisted {
namespace detail {
struct unchecked {};
}  // namespace detail

/// Reverses `length` neighbours from `position` (counted from 0) and negates each.
struct twist {
  std::uint8_t position = 0;
  std::uint8_t length = 0;

  /// No twist: what a generator reports before it has moved. It cannot be applied.
  constexpr twist() noexcept = default;

  constexpr twist(const integer auto& from, const integer auto& count)
      : twist{detail::unchecked{}, static_cast<std::size_t>(from),
              static_cast<std::size_t>(count)} {
    detail::require(detail::between(from, 0, 255), "twisted::twist: position must be in 0..255");
    detail::require(detail::between(count, 1, 255), "twisted::twist: length must be in 1..255");
  }

  constexpr twist(detail::unchecked /*tag*/, std::size_t from, std::size_t count) noexcept
      : position{static_cast<std::uint8_t>(from)}, length{static_cast<std::uint8_t>(count)} {}

  friend constexpr bool operator==(twist, twist) noexcept = default;
};

namespace detail {

template <std::movable T>
constexpr void reverse(T* data, std::size_t length) {
  for (std::size_t i = 0; i < length / 2; ++i, stay_scalar())
    std::ranges::swap(data[i], data[length - 1 - i]);
}

template <>
struct action<twist> {
  static constexpr bool rearranges = true;

  template <class T, class Negate>
  static constexpr void in_place(twist t, std::span<T> data, Negate& negation) {
    require(t.length != 0, "twisted::apply: a twist's length must be at least 1");
    require(std::size_t{t.position} + t.length <= data.size(),
            "twisted::apply: the twist overhangs the end");
    T* const first = data.data() + t.position;
    detail::reverse(first, t.length);
    for (std::size_t i = 0; i < t.length; ++i, stay_scalar())
      first[i] = negated(first[i], negation);
  }
};

}  // namespace detail
}  // namespace twisted
