#pragma once

// Splits a matrix's text into entries. Decimals are judged by their digits, so no floating-point
// code reaches a microcontroller.

#include <twisted/text/detail/matrix_rows.hpp>
#include <twisted/text/detail/text_cursor.hpp>

namespace twisted::detail {

struct scanned_entry {
  std::size_t position = 0;
  int unit = 0;  // -1, 0, 1 or not_a_unit
  bool negative = false;
  std::string_view digits;   // from the first that is not 0, and with any point
  std::ptrdiff_t power = 0;  // of ten, for that first digit

  // False if it is too large for T.
  template <std::floating_point T>
  constexpr bool to_real(T& value) const noexcept {
    if (unit != 0 && power >= std::numeric_limits<T>::max_exponent10) return false;
    value = 0;
    for (std::size_t i = digits.size(); i-- != 0;) {
      if (digits[i] != '.') value = value / 10 + static_cast<T>(digits[i] - '0');
    }
    for (auto left = power; left != 0 && value != 0; left += left < 0 ? 1 : -1)
      value = left < 0 ? value / 10 : value * 10;
    if (negative) value = -value;
    return true;
  }
};

class matrix_scanner {
 public:
  constexpr explicit matrix_scanner(std::string_view text) noexcept : in_{text} {}

  // Calls visit(entry) for the n * n entries and counts them, or says what is amiss. If n
  // is `dynamic`, any shape will do.
  constexpr result<std::size_t> read(
      std::size_t n, const std::invocable<const scanned_entry&> auto& visit) noexcept {
    const bool shaped = n != dynamic;
    std::size_t count = 0;
    for (bool separable = false; skip_space(), !in_.ended();) {
      const std::size_t at = in_.position();
      const bool between_rows = !shaped || n == 0 || count % n == 0;
      const bool semicolon = in_.peek() == ';';
      if (count == 0 ? skip_name() : skip_type()) continue;
      if (in_.take("\"") || in_.take("'")) {
        quoted_ = !quoted_;
      } else if (in_.take(",") || in_.take(";")) {
        if (!std::exchange(separable, false)) return input_error{cause::missing_symbol, at};
        if (!between_rows && semicolon) return input_error{cause::wrong_shape, at};
      } else if (at_one_of("[({])}")) {
        separable = at_one_of("])}");
        if (!take_bracket(separable)) return input_error{cause::unbalanced_bracket, at};
        if (!between_rows) return input_error{cause::wrong_shape, at};
      } else {
        const result<scanned_entry> entry = take_entry();
        if (!entry) return entry.error();
        if (shaped && count == n * n) return input_error{cause::wrong_shape, at};
        visit(*entry);
        ++count;
        separable = true;
      }
    }
    if (shaped && count != n * n) return input_error{cause::wrong_shape, in_.position()};
    if (quoted_ || depth_ != 0) return input_error{cause::unbalanced_bracket, in_.position()};
    return count;
  }

 private:
  [[nodiscard]] constexpr bool at_one_of(std::string_view characters) const noexcept {
    for (const char c : characters) {
      if (in_.peek() == c) return true;
    }
    return false;
  }

  [[nodiscard]] constexpr bool at_letter() const noexcept {
    return ((in_.peek() | 0x20) >= 'a' && (in_.peek() | 0x20) <= 'z') || in_.peek() == '_';
  }

  // Passes `ENV{ACCEL_MOUNT_MATRIX}=`, `float m[3][3] =`, `"matrix":` and the like, or NumPy's
  // `array` before its bracket. No other call is passed, since many take columns first.
  constexpr bool skip_name() noexcept {
    if (!at_letter()) return false;
    const text_cursor start = in_;
    for (const std::string_view library : {"np.", "numpy.", "torch."}) in_.take(library);
    if ((in_.take("array") || in_.take("matrix") || in_.take("tensor")) && in_.peek() == '(') {
      deepest_ = depth_ + 3;
      return true;
    }
    for (const int ending : {'=', ':'}) {
      bool quoted = quoted_;
      for (in_ = start; !in_.ended() && !at_one_of("\n;");) {
        const int c = in_.take_any();
        if (c == '"' || c == '\'') quoted = !quoted;
        if (c != ending || (c == ':' && in_.take(":"))) continue;
        in_.take("=");
        quoted_ = quoted;
        deepest_ = depth_ + 2;
        return true;
      }
    }
    in_ = start;
    return false;
  }

  // The `dtype=float32` with which NumPy ends an array.
  constexpr bool skip_type() noexcept {
    if (depth_ == 0 || !in_.take("dtype=")) return false;
    while (!in_.ended() && in_.peek() != ')') in_.take_any();
    return true;
  }

  // A device tree's source may have comments, and its compiled strings end in zeros, which dtc
  // writes as \0.
  constexpr void skip_space() noexcept {
    for (std::size_t before = dynamic; before != in_.position();) {
      before = in_.position();
      in_.skip_blanks();
      if (!in_.ended() && in_.peek() == 0) in_.take_any();
      if (quoted_) in_.take("\\0");
      if (in_.take("//") || in_.take("# ")) {
        while (!in_.ended() && in_.take_any() != '\n') {
        }
      }
      text_cursor ahead = in_;
      for (const bool comment = ahead.take("/*"); comment && !ahead.ended(); ahead.take_any()) {
        if (!ahead.take("*/")) continue;
        in_ = ahead;
        break;
      }
    }
  }

  // One pair may go round the whole, and one round each row.
  constexpr bool take_bracket(bool closes) noexcept {
    const int c = in_.take_any();
    if (closes) return depth_ != 0 && closers_[--depth_] == c;
    if (depth_ == smaller<std::size_t>(deepest_, 4)) return false;
    closers_[depth_++] = c == '[' ? ']' : c == '(' ? ')' : '}';
    return true;
  }

  // It is a unit if its one digit that is not 0 is a 1, and that stands for ones.
  constexpr result<scanned_entry> take_entry() noexcept {
    scanned_entry entry;
    entry.position = in_.position();
    entry.negative = in_.take_sign();
    std::size_t digits = 0;
    std::size_t whole_digits = dynamic;
    std::size_t leading = 0;  // how many digits it takes to reach one that is not 0
    int sum = 0;
    for (std::size_t first = 0; in_.at_digit() || (whole_digits == dynamic && in_.peek() == '.');) {
      const int c = in_.take_any();
      if (c == '.') whole_digits = digits;
      if (c != '.') ++digits;
      if (c > '0' && sum == 0) leading = digits, first = in_.position() - 1;
      if (c > '0') sum = smaller(sum + c - '0', 2), entry.digits = in_.since(first);
    }
    if (digits == 0) return input_error{cause::unexpected_character, in_.position()};

    entry.power = static_cast<std::ptrdiff_t>(smaller(whole_digits, digits) - leading);
    if (in_.take("e") || in_.take("E")) {
      const bool down = in_.take_sign();
      if (!in_.at_digit()) return input_error{cause::unexpected_character, in_.position()};
      constexpr int most = 3000;
      const int exponent = in_.take_number(most);
      entry.power = (exponent == most ? 0 : entry.power) + (down ? -exponent : exponent);
    }
    if (at_one_of("fFlL")) in_.take_any();  // as C ends a literal
    if (in_.peek() == '.' || in_.at_digit())
      return input_error{cause::unexpected_character, in_.position()};
    entry.unit = sum == 0 ? 0 : sum != 1 || entry.power != 0 ? not_a_unit : entry.negative ? -1 : 1;
    return entry;
  }

  text_cursor in_;
  int closers_[4]{};
  std::size_t deepest_ = 2;
  std::size_t depth_ = 0;
  bool quoted_ = false;
};

}  // namespace twisted::detail
