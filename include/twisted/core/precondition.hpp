#pragma once

#include <twisted/core/detail/diagnostics.hpp>
#include <twisted/platform/builtins.hpp>

namespace twisted {

/// The exception that is thrown when a call breaks a precondition at run time. In a constant
/// expression the same mistake is a compile error. Where exceptions are off, see
/// `set_precondition_handler`.
class precondition_error : public std::exception {
 public:
  /// Constructs it from a message, which is not copied and so must outlive the exception.
  explicit precondition_error(const char* message) noexcept : message_{message} {}
  /// Returns the message, which names the function that was called and the rule that was broken.
  /// It is empty if `TWISTED_NO_MESSAGES` is defined.
  [[nodiscard]] const char* what() const noexcept override { return message_; }

 private:
  const char* message_;
};

/// A function that is told of a broken precondition in a program built without exceptions. The
/// message names the function and the rule, or is empty if `TWISTED_NO_MESSAGES` is defined. If the
/// handler returns, the program traps.
using precondition_handler = void (*)(const char* message);

namespace detail {

inline precondition_handler installed_handler = nullptr;

// The type in which a precondition's message is passed. With TWISTED_NO_MESSAGES it keeps the text
// only in a constant evaluation. The optimiser then drops the text where it is written, even if the
// functions that pass it on are not inlined.
#if defined(TWISTED_NO_MESSAGES)
struct message_text {
  TWISTED_DETAIL_INLINE constexpr message_text(const char* given) noexcept
      : text{__builtin_is_constant_evaluated() ? given : nullptr} {}
  const char* text;
};
#else
using message_text = const char*;
#endif

// This is deliberately not constexpr. Reaching it in a constant expression is a compile error, and
// the compiler's trace shows the message.
[[noreturn]] TWISTED_DETAIL_HOST_AND_DEVICE TWISTED_DETAIL_COLD inline void precondition_is_broken(
    [[maybe_unused]] const char* message) {
#if defined(TWISTED_DETAIL_ON_DEVICE)
  trap();  // A kernel can neither throw nor call the handler.
#elif defined(__cpp_exceptions)
  throw precondition_error{message};
#else
  if (installed_handler != nullptr) installed_handler(message);
  trap();
#endif
}

// The same with an empty message, so that a check need not load an argument.
[[noreturn]] TWISTED_DETAIL_HOST_AND_DEVICE TWISTED_DETAIL_COLD inline void
precondition_is_broken() {
  precondition_is_broken("");
}

// The one hook that every precondition goes through. At -Os, GCC 12 would call it even with `true`,
// and keep the message in flash.
TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr void require(bool holds,
                                                         [[maybe_unused]] message_text message) {
  if (!holds) {
#if defined(TWISTED_NO_MESSAGES)
    precondition_is_broken();  // a broken precondition
#else
#if defined(__cpp_exceptions) && !defined(TWISTED_DETAIL_ON_DEVICE)
    // Stopping a constant evaluation here spares its error a note.
    if (__builtin_is_constant_evaluated())
      throw precondition_error{message};  // a broken precondition
#endif
    precondition_is_broken(message);
#endif
  }
}

}  // namespace detail

/// Installs the function that is called when a precondition is broken in a program built without
/// exceptions, and returns the previous one. With a null handler, the default, the program just
/// traps. This function is not thread-safe.
inline precondition_handler set_precondition_handler(precondition_handler handler) noexcept {
  return std::exchange(detail::installed_handler, handler);
}

}  // namespace twisted
