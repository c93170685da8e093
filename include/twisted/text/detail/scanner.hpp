#pragma once

// Splits text into signed numbers or axis letters. What they must add up to is parse's business.

#include <string_view>

#include <twisted/core/integer.hpp>
#include <twisted/text/result.hpp>

namespace twisted::detail {

struct scanned_symbol {
  int value;  // held at +-saturated, so that no number is long enough to wrap
  std::size_t position;
};

class scanner {
 public:
  static constexpr int saturated = 1000;

  constexpr explicit scanner(std::string_view text) noexcept : text_{text} {
    take("\xEF\xBB\xBF");  // a byte-order mark
    skip_blanks();
    closer_ = take("[") ? "]" : take("(") ? ")" : take("{") ? "}" : "";
    skip_blanks();
  }

  // Whether the list has ended, well or badly; finish() tells which.
  [[nodiscard]] constexpr bool done() const noexcept {
    return at_ == text_.size() || peek() == ']' || peek() == ')' || peek() == '}';
  }

  // The next symbol. The separator after it is a sign, blanks, or one comma or semicolon.
  constexpr result<scanned_symbol> next() noexcept {
    const std::size_t start = at_;
    // U+2212 is the minus sign; word processors turn a hyphen into U+2013.
    const bool negative = take("-") || take("\xE2\x88\x92") || take("\xE2\x80\x93");
    if (!negative) take("+");

    const int axis = (peek() | 0x20) - 'x' + 1;
    const bool is_axis = axis >= 1 && axis <= 3;
    if (!is_axis && !is_digit()) {
      const bool absent = done() || peek() == ',' || peek() == ';';
      return input_error{absent ? cause::missing_symbol : cause::unexpected_character, at_};
    }
    (is_axis ? axes_ : numbers_) = true;
    if (axes_ && numbers_) return input_error{cause::mixed_forms, start};

    int value = 0;
    if (is_axis) {
      value = axis;
      ++at_;
    } else {
      for (; is_digit(); ++at_) value = smaller(value * 10 + (peek() - '0'), saturated);
    }
    skip_blanks();
    if (take(",") || take(";")) skip_blanks();
    return scanned_symbol{negative ? -value : value, start};
  }

  // Checks what follows the list, and returns the offset at which the list ended.
  constexpr result<std::size_t> finish() noexcept {
    const std::size_t end = at_;
    if (closer_.empty() ? at_ != text_.size() : !take(closer_)) {
      return input_error{cause::unbalanced_bracket, at_};
    }
    skip_blanks();
    if (at_ != text_.size()) return input_error{cause::unexpected_character, at_};
    return end;
  }

 private:
  [[nodiscard]] constexpr int peek() const noexcept {
    return at_ < text_.size() ? static_cast<unsigned char>(text_[at_]) : 0;
  }
  [[nodiscard]] constexpr bool is_digit() const noexcept { return peek() >= '0' && peek() <= '9'; }

  constexpr bool take(std::string_view token) noexcept {
    if (text_.size() - at_ < token.size()) return false;
    for (std::size_t i = 0; i < token.size(); ++i) {
      if (text_[at_ + i] != token[i]) return false;
    }
    at_ += token.size();
    return true;
  }

  constexpr void skip_blanks() noexcept {
    // The last is the no-break space, which text copied from a web page brings along.
    while (take(" ") || take("\t") || take("\r") || take("\n") || take("\xC2\xA0")) {
    }
  }

  std::string_view text_;
  std::string_view closer_;
  std::size_t at_ = 0;
  bool axes_ = false;
  bool numbers_ = false;
};

}  // namespace twisted::detail
