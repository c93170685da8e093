#pragma once

#include <twisted/platform/standard.hpp>

namespace twisted::detail {

// Calls a visitor and says whether to go on: one that returns bool stops a traversal with false.
template <class Value, std::invocable<const Value&> Visitor>
constexpr bool go_on(Visitor& visitor, const Value& value) {
  if constexpr (std::same_as<std::remove_cvref_t<decltype(visitor(value))>, bool>) {
    return visitor(value);
  } else {
    static_cast<void>(visitor(value));
    return true;
  }
}

}  // namespace twisted::detail
