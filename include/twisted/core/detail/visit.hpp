#pragma once

#include <twisted/platform/standard.hpp>

namespace twisted::detail {

// Calls a visitor, and returns whether the traversal should continue. A visitor that returns bool
// stops it by returning false. Any other result is ignored.
template <class Value, std::invocable<const Value&> Visitor>
constexpr bool call_visitor(Visitor& visitor, const Value& value) {
  if constexpr (std::same_as<std::remove_cvref_t<decltype(visitor(value))>, bool>) {
    return visitor(value);
  } else {
    static_cast<void>(visitor(value));
    return true;
  }
}

}  // namespace twisted::detail
