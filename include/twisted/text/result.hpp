#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/core/precondition.hpp>

namespace twisted {

/// Why text or a matrix is not a signed permutation.
enum class cause : std::uint8_t {
  unexpected_character,
  unbalanced_bracket,
  mixed_forms,
  missing_symbol,
  extra_symbol,
  zero_symbol,
  out_of_range,
  repeated_symbol,
  not_unit_entry,
  empty_row,
  crowded_row,
  repeated_column,
  wrong_shape,
  not_finite,
  tie,
};

/// A cause, and where it was met: a byte offset into text, or row * n + column in a matrix.
struct input_error {
  twisted::cause cause;
  std::size_t position;

  /// The cause in words.
  [[nodiscard]] constexpr const char* message() const noexcept {
    switch (cause) {
      case cause::unexpected_character:
        return "unexpected character";
      case cause::unbalanced_bracket:
        return "unbalanced bracket";
      case cause::mixed_forms:
        return "numbers and axis letters are mixed";
      case cause::missing_symbol:
        return "a symbol is missing";
      case cause::extra_symbol:
        return "too many symbols";
      case cause::zero_symbol:
        return "zero is not a symbol";
      case cause::out_of_range:
        return "a symbol is out of range";
      case cause::repeated_symbol:
        return "a symbol is repeated";
      case cause::not_unit_entry:
        return "an entry is not 0, 1 or -1, so the matrix is scaled or not at right angles";
      case cause::empty_row:
        return "a row is all zeros, so the matrix is singular";
      case cause::crowded_row:
        return "a row has two entries that are not zero, so the matrix is not at right angles";
      case cause::repeated_column:
        return "a column has two entries that are not zero, so the matrix is singular";
      case cause::wrong_shape:
        return "the matrix is not n rows of n entries";
      case cause::not_finite:
        return "an entry is not finite";
      case cause::tie:
        return "two signed permutations are equally near";
    }
    return "unknown cause";
  }

  friend constexpr bool operator==(input_error, input_error) noexcept = default;
};

/// A value, or the input_error that stood in its way. It reads like `std::expected`.
template <class T>
  requires std::is_object_v<T>  // std::semiregular would cost a hundred instantiations for each T
class [[nodiscard]] result {
 public:
  constexpr result(const T& value) noexcept : value_{value}, has_value_{true} {}
  constexpr result(input_error error) noexcept : error_{error} {}

  [[nodiscard]] constexpr bool has_value() const noexcept { return has_value_; }
  constexpr explicit operator bool() const noexcept { return has_value_; }

  /// The value, which must exist. It is a copy, so it outlives a temporary result.
  [[nodiscard]] constexpr T operator*() const { return *operator->(); }
  constexpr const T* operator->() const {
    detail::require(has_value_, "twisted::result: there is no value; see error()");
    return &value_;
  }

  /// The error, which must exist.
  [[nodiscard]] constexpr input_error error() const {
    detail::require(!has_value_, "twisted::result: there is no error");
    return error_;
  }

 private:
  T value_{};
  input_error error_{};
  bool has_value_ = false;
};

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
