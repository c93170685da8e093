#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/platform/builtins.hpp>

namespace twisted {

/// Thrown for a broken precondition. `what()` names the function and the rule.
class precondition_error : public std::exception {
 public:
  /// `message` must outlive the exception.
  explicit precondition_error(const char* message) noexcept : message_{message} {}
  [[nodiscard]] const char* what() const noexcept override { return message_; }

 private:
  const char* message_;
};

/// Told of a broken precondition where exceptions are off. If it returns, the program traps.
using precondition_handler = void (*)(const char* message);

namespace detail {

inline precondition_handler installed_handler = nullptr;

// Not constexpr: reaching it in a constant expression is an error whose trace shows the message.
[[noreturn]] TWISTED_DETAIL_COLD inline void precondition_is_broken(const char* message) {
#if defined(__cpp_exceptions)
  throw precondition_error{message};
#else
  if (installed_handler != nullptr) installed_handler(message);
  trap();
#endif
}

// For a static_assert whose message says all. Of a bare concept, GCC adds each step that failed.
template <bool Holds>
inline constexpr bool plainly = Holds;

// The one hook that every precondition goes through.
constexpr void require(bool holds, const char* message) {
  if (!holds) precondition_is_broken(message);
}

}  // namespace detail

/// Installs `handler` and returns the one before. Null restores the default. Not thread-safe.
inline precondition_handler set_precondition_handler(precondition_handler handler) noexcept {
  return std::exchange(detail::installed_handler, handler);
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
