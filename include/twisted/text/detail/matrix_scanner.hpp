#pragma once

// Splits a matrix's text into entries. Decimals are judged by their digits, so no floating-point
// code reaches a microcontroller.

#include <twisted/text/detail/matrix_rows.hpp>
#include <twisted/text/detail/text_cursor.hpp>

namespace twisted::detail {

class matrix_scanner {
 public:
  constexpr explicit matrix_scanner(std::string_view text) noexcept : in_{text} {}

  // Calls visit(unit, position) for the n * n entries and counts them, or says what is amiss. If n
  // is `dynamic`, any shape will do.
  constexpr result<std::size_t> read(std::size_t n,
                                     const std::invocable<int, std::size_t> auto& visit) noexcept {
    skip_name();
    const bool shaped = n != dynamic;
    std::size_t count = 0;
    for (bool separable = false; skip_space(), !in_.ended();) {
      const std::size_t at = in_.position();
      const bool between_rows = !shaped || n == 0 || count % n == 0;
      const bool semicolon = in_.peek() == ';';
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
        const result<int> unit = take_entry();
        if (!unit) return unit.error();
        if (shaped && count == n * n) return input_error{cause::wrong_shape, at};
        visit(*unit, at);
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

  // `ACCEL_MOUNT_MATRIX=`, `ENV{ACCEL_MOUNT_MATRIX}=` or `mount-matrix =`.
  constexpr void skip_name() noexcept {
    skip_space();
    const int lead = in_.peek() | 0x20;
    if (lead < 'a' || lead > 'z') return;
    for (text_cursor ahead = in_; !ahead.ended() && ahead.peek() != '\n' && ahead.peek() != ';';) {
      if (ahead.take_any() == '=') return static_cast<void>(in_ = ahead);
    }
  }

  // A device tree's source may have comments, and its compiled strings end in zeros.
  constexpr void skip_space() noexcept {
    for (std::size_t before = dynamic; before != in_.position();) {
      before = in_.position();
      in_.skip_blanks();
      if (!in_.ended() && in_.peek() == 0) in_.take_any();
      if (in_.take("//")) {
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
    if (depth_ == 2) return false;
    closers_[depth_++] = c == '[' ? ']' : c == '(' ? ')' : '}';
    return true;
  }

  // It is a unit if its one digit that is not 0 is a 1, and that stands for ones.
  constexpr result<int> take_entry() noexcept {
    const bool negative = in_.take_sign();
    std::size_t digits = 0;
    std::size_t whole_digits = dynamic;
    std::size_t one_after = 0;
    int sum = 0;
    while (in_.at_digit() || (whole_digits == dynamic && in_.peek() == '.')) {
      const int c = in_.take_any();
      if (c == '.') whole_digits = digits;
      if (c != '.') ++digits;
      if (c > '0') sum = smaller(sum + c - '0', 2), one_after = digits;
    }
    if (digits == 0) return input_error{cause::unexpected_character, in_.position()};
    auto power = static_cast<std::ptrdiff_t>(smaller(whole_digits, digits) - one_after);
    if (in_.take("e") || in_.take("E")) {
      const bool down = in_.take_sign();
      if (!in_.at_digit()) return input_error{cause::unexpected_character, in_.position()};
      constexpr int most = 3000;
      const int exponent = in_.take_number(most);
      power = exponent == most ? most : power + (down ? -exponent : exponent);
    }
    if (in_.peek() == '.') return input_error{cause::unexpected_character, in_.position()};
    return sum == 0 ? 0 : sum != 1 || power != 0 ? not_a_unit : negative ? -1 : 1;
  }

  text_cursor in_;
  int closers_[2]{};
  std::size_t depth_ = 0;
  bool quoted_ = false;
};

}  // namespace twisted::detail
