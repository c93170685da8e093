#pragma once

// Helpers that keep a compile error down to the one message that names its cause.

#include <twisted/platform/standard.hpp>

namespace twisted::detail {

// For a static_assert that must fail whenever its template is instantiated. A literal `false` would
// fail as soon as the template was read.
template <class Dependent>
inline constexpr bool always_false = false;

// Wraps a concept in a static_assert whose message is enough. Given the concept itself, a compiler
// would go on to list every requirement of it that failed.
template <bool Holds>
inline constexpr bool as_plain_bool = Holds;

// Stands in for a table, a row or a number of any shape, and equals whatever it is compared with.
struct any_value {
  constexpr operator std::size_t() const noexcept { return 0; }
  constexpr any_value operator[](const auto& /*index*/) const noexcept { return {}; }
  constexpr bool operator==(const auto& /*other*/) const noexcept { return true; }
  static constexpr any_value size() noexcept { return {}; }
  static constexpr const any_value* begin() noexcept { return nullptr; }
  static constexpr const any_value* end() noexcept { return nullptr; }
};

// What a function returns after its static_assert has failed. Give it a type with the shape of the
// real result, so that the caller's code causes no further errors.
template <class Result = std::array<int, 1>>
  requires requires { Result{}; }
inline constexpr Result stand_in{};

}  // namespace twisted::detail
