#pragma once

// Splits text into signed numbers or axis letters. What they must add up to is parse's business.

#include <twisted/text/detail/text_cursor.hpp>
#include <twisted/text/result.hpp>

namespace twisted::detail {

struct scanned_symbol {
  int value;
  std::size_t position;
};

class scanner {
 public:
  constexpr explicit scanner(std::string_view text) noexcept : in_{text} {
    in_.skip_blanks();
    closer_ = in_.take("[") ? "]" : in_.take("(") ? ")" : in_.take("{") ? "}" : "";
    in_.skip_blanks();
  }

  // Whether the list has ended, well or badly; finish() tells which.
  [[nodiscard]] constexpr bool done() const noexcept {
    return in_.ended() || in_.peek() == ']' || in_.peek() == ')' || in_.peek() == '}';
  }

  // The next symbol. The separator after it is a sign, blanks, or one comma or semicolon.
  constexpr result<scanned_symbol> next() noexcept {
    const std::size_t start = in_.position();
    const bool negative = in_.take_sign();
    const int axis = (in_.peek() | 0x20) - 'x' + 1;
    const bool is_axis = axis >= 1 && axis <= 3;
    if (!is_axis && !in_.at_digit()) {
      const bool absent = done() || in_.peek() == ',' || in_.peek() == ';';
      return input_error{absent ? cause::missing_symbol : cause::unexpected_character,
                         in_.position()};
    }
    (is_axis ? axes_ : numbers_) = true;
    if (axes_ && numbers_) return input_error{cause::mixed_forms, start};

    if (is_axis) in_.take_any();
    const int value = is_axis ? axis : in_.take_number(1000);
    in_.skip_blanks();
    if (in_.take(",") || in_.take(";")) in_.skip_blanks();
    return scanned_symbol{negative ? -value : value, start};
  }

  // Checks what follows the list, and returns the offset at which the list ended.
  constexpr result<std::size_t> finish() noexcept {
    const std::size_t end = in_.position();
    if (closer_.empty() ? !in_.ended() : !in_.take(closer_))
      return input_error{cause::unbalanced_bracket, end};
    in_.skip_blanks();
    if (!in_.ended()) return input_error{cause::unexpected_character, in_.position()};
    return end;
  }

 private:
  text_cursor in_;
  std::string_view closer_;
  bool axes_ = false;
  bool numbers_ = false;
};

}  // namespace twisted::detail
