#pragma once

// Tells whether a function that is given to accumulate can change its first argument. One that
// takes a copy, or returns a new value, compiles just as well and then leaves every total empty.

#include <functional>

#include <twisted/platform/standard.hpp>

namespace twisted::detail {

// Can initialise a parameter of type T, but not a reference to one: for that, the deleted
// conversion is preferred.
template <class T>
struct copy_only {
  operator T() &&;
  operator T&() const& = delete;
};

// A generic function must not be tried on any other type than T. Its body would be compiled, and
// that can be a hard error. Nothing is deduced from braces, so they show whether the first
// parameter has a type of its own. If it has not, its type is given as the template argument.
template <class Function, class T, class Other>
constexpr bool takes_a_copy() noexcept {
  if constexpr (
      requires(Function& f, T& value, Other other) { f({value}, std::forward<Other>(other)); } ||
      requires(Function& f, Other other) { f({}, std::forward<Other>(other)); }) {
    return std::invocable<Function&, copy_only<T>, Other>;
  } else {
    return requires(Function& f, T& value, Other other) {
      f.template operator()<T>(value, std::forward<Other>(other));  // which rules out auto&&
      f.template operator()<T>(copy_only<T>{}, std::forward<Other>(other));
    };
  }
}

template <class Function, class T, class Other,
          class Result = std::invoke_result_t<const Function&, T&, Other>>
inline constexpr bool changes_in_place =
    (std::is_void_v<Result> || std::is_lvalue_reference_v<Result>) &&
    !takes_a_copy<const std::unwrap_reference_t<Function>, T, Other>();

// How a chunk's value is passed to `merge`. It is not needed afterwards, so `merge` may consume it.
template <class Merge, class T>
using later_value = std::conditional_t<std::invocable<const Merge&, T&, T&>, T&, T&&>;

}  // namespace twisted::detail
