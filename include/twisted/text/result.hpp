#pragma once

#include <twisted/core/detail/repeat.hpp>
#include <twisted/core/fixed_permutation.hpp>

namespace twisted {

/// The reason why some text, a list of numbers or a matrix does not describe a signed permutation.
enum class cause : std::uint8_t {
  /// The text has a character that cannot stand there.
  unexpected_character,
  /// A bracket or a quote has no partner, or brackets are nested too deeply.
  unbalanced_bracket,
  /// The text has both numbers and axis letters.
  mixed_forms,
  /// There are fewer than n symbols, or nothing stands between two separators.
  missing_symbol,
  /// There are more than n symbols, or a mask has a sign for more.
  extra_symbol,
  /// A symbol is 0, but symbols count from 1.
  zero_symbol,
  /// A symbol's magnitude is greater than n, or an index is not in 0..n-1.
  out_of_range,
  /// Two symbols have the same magnitude, or two indices are equal.
  repeated_symbol,
  /// An element of the matrix is not 0, 1 or -1.
  not_unit_entry,
  /// A row of the matrix is all zeros.
  empty_row,
  /// A row of the matrix has two nonzero elements.
  crowded_row,
  /// A column of the matrix has two nonzero elements.
  repeated_column,
  /// The matrix does not have n rows of n elements.
  wrong_shape,
  /// An element given to `nearest` is infinite or NaN.
  not_finite,
  /// Two signed permutations are equally close to the matrix given to `nearest`.
  tie,
  /// Axis letters are in both cases and have no signs, so the case might stand for a sign.
  mixed_case,
  /// The text names a type, such as `glm::mat3`, that lists a matrix by columns.
  listed_by_columns,
};

/// Says why some input could not be read as a signed permutation, and where.
struct input_error {
  /// What is wrong with the input.
  twisted::cause cause;
  /// Where the error is: a byte offset into text, an index into a list of numbers, or
  /// `row * n + column` in a matrix.
  std::size_t position;

  /// Returns the cause in English, such as "a symbol is repeated". The text is a string literal.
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
      case cause::mixed_case:
        return "capital and small letters are mixed, and case might mean a sign; write + or -";
      case cause::listed_by_columns:
        return "such a type usually lists the columns, not the rows; give the numbers alone, and "
               "invert the result if yours does";
    }
    return "unknown cause";
  }

  /// Returns whether two errors have the same cause and the same position.
  friend constexpr bool operator==(input_error, input_error) noexcept = default;
};

namespace detail {

template <>
struct text_of<input_error> {
  static void append(auto& text, input_error error) {
    detail::append_parts(text, error.message(), " at position ", error.position);
  }
};

template <class T>
TWISTED_DETAIL_INLINE constexpr const T& copied_value(const T& value) noexcept {
  return value;  // NOLINT(bugprone-return-const-ref-from-parameter): the caller copies it at once
}

// A few symbols are copied one by one, so that they stay in registers. For a Cortex-M0, GCC would
// copy the whole permutation by calling memcpy.
template <std::size_t N>
  requires(N <= most_axes)
TWISTED_DETAIL_INLINE constexpr signed_permutation<N> copied_value(
    const signed_permutation<N>& p) noexcept {
  signed_permutation<N> copy{};
  repeat<N>([&](std::size_t i)
                TWISTED_DETAIL_INLINE { copy.detail_symbols[i] = p.detail_symbols[i]; });
  return copy;
}

}  // namespace detail

/// What a function that reads input returns: either a value or an `input_error`. It is used like
/// `std::expected`. For example:
///
///     constexpr result<signed_permutation<2>> read = parse<2>("1 3");
///     static_assert(!read && read.error().cause == cause::out_of_range);
template <class T>
  requires std::is_object_v<T>  // std::semiregular would cost a hundred instantiations for each T
class [[nodiscard]] result {
 public:
  /// Constructs a result that holds `value`.
  TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr result(const T& value) noexcept
      : value_{detail::copied_value(value)}, has_value_{true} {}
  /// Constructs a result that holds `error`.
  TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr result(input_error error) noexcept
      : value_{detail::copied_value(T{})}, cause_{error.cause}, position_{error.position} {}

  /// Returns true if it holds a value, and false if it holds an error.
  [[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr bool has_value() const noexcept {
    return has_value_;
  }
  /// Converts to true if it holds a value, and to false if it holds an error.
  TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr explicit operator bool() const noexcept {
    return has_value_;
  }

  /// Returns the value, which must exist. It returns a copy, which outlives a temporary result.
  [[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr T operator*() const {
    return detail::copied_value(*operator->());
  }
  /// Returns a pointer to the value, which must exist.
  TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr const T* operator->() const {
    detail::require(has_value_, "twisted::result: there is no value; see error()");
    return &value_;
  }

  /// Returns the error, which must exist.
  [[nodiscard]] TWISTED_DETAIL_INLINE_IN_FIRMWARE constexpr input_error error() const {
    detail::require(!has_value_, "twisted::result: there is no error");
    return {cause_, position_};
  }

 private:
  T value_;
  bool has_value_ = false;
  // For a Cortex-M0, GCC 12 would clear an input_error by calling memset.
  cause cause_{};
  std::size_t position_ = 0;
};

namespace detail {

template <has_text T>
struct text_of<result<T>> {
  static void append(auto& text, const result<T>& read) {
    if (read) return text_of<T>::append(text, *read);
    text_of<input_error>::append(text, read.error());
  }
};

}  // namespace detail

}  // namespace twisted
