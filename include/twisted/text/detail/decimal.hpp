#pragma once

// Reads a decimal number, such as -1, 0.50 or 1e0f. Whether it is exactly 0, 1 or -1 is decided
// from its digits, so a microcontroller that parses a matrix needs no floating-point code.

#include <string_view>

#include <twisted/text/detail/matrix_rows.hpp>
#include <twisted/text/detail/text_cursor.hpp>

namespace twisted::detail {

// A number in scientific notation. For -0.0250, `digits` is "25" and `power` is -2.
struct decimal {
  std::size_t position = 0;  // where it starts in the text
  bool negative = false;
  // The text from the first nonzero digit to the last, with any point between. Empty for zero.
  std::string_view digits;
  std::ptrdiff_t power = 0;  // the power of ten that the first of those digits stands for

  // Classifies it as -1, 0, 1 or not_a_unit.
  [[nodiscard]] constexpr int unit() const noexcept {
    if (digits.empty()) return 0;
    if (digits.size() != 1 || digits[0] != '1' || power != 0) return not_a_unit;
    return negative ? -1 : 1;
  }

  // Converts it to floating point. Returns false if it is too large for T.
  template <std::floating_point T>
  constexpr bool to_real(T& value) const noexcept {
    if (!digits.empty() && power >= std::numeric_limits<T>::max_exponent10) return false;
    value = 0;
    for (std::size_t i = digits.size(); i-- != 0;) {
      if (digits[i] != '.') value = value / 10 + static_cast<T>(digits[i] - '0');
    }
    for (auto left = power; left < 0 && value != 0; ++left) value /= 10;
    for (auto left = power; left > 0 && value != 0; --left) value *= 10;
    if (negative) value = -value;
    return true;
  }
};

// Reads digits and at most one point, and sets `digits` and `power`. False if there is no digit.
constexpr bool take_significand(text_cursor& in, decimal& number) noexcept {
  bool past_point = false;
  std::size_t count = 0;        // digits so far
  std::size_t whole_count = 0;  // digits before the point
  std::size_t leading = 0;      // digits up to and including the first nonzero one
  std::size_t first = 0;        // the position of that digit
  while (in.at_digit() || (!past_point && in.peek() == '.')) {
    const int c = in.take_any();
    if (c == '.') {
      past_point = true;
      continue;
    }
    ++count;
    if (!past_point) whole_count = count;
    if (c == '0') continue;
    if (leading == 0) {
      leading = count;
      first = in.position() - 1;
    }
    number.digits = in.since(first);
  }
  number.power = static_cast<std::ptrdiff_t>(whole_count - leading);
  return count != 0;
}

// Reads an exponent, if there is one, and adds it to `power`. False if it has no digits.
constexpr bool take_exponent(text_cursor& in, decimal& number) noexcept {
  if (!in.take("e") && !in.take("E")) return true;
  const bool negative = in.take_sign();
  if (!in.at_digit()) return false;
  // This is far beyond the range of double, and ten times it still fits in a 16-bit int.
  constexpr int largest = 3000;
  const int exponent = in.take_number(largest);
  // An exponent that was cut down must not cancel against a long run of zeros.
  if (exponent == largest) number.power = 0;
  number.power += negative ? -exponent : exponent;
  return true;
}

constexpr result<decimal> take_decimal(text_cursor& in) noexcept {
  decimal number;
  number.position = in.position();
  number.negative = in.take_sign();
  if (take_significand(in, number) && take_exponent(in, number)) {
    if (in.at_one_of("fFlL")) in.take_any();  // the suffix of a literal in C
    if (in.peek() != '.' && !in.at_digit()) return number;
  }
  return input_error{cause::unexpected_character, in.position()};
}

}  // namespace twisted::detail
