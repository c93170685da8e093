#pragma once

#include <string_view>

#include <twisted/core/integer.hpp>

namespace twisted::detail {

// A place in some text, and the characters that every form of ours reads alike.
class text_cursor {
 public:
  constexpr explicit text_cursor(std::string_view text) noexcept : text_{text} {
    take("\xEF\xBB\xBF");  // a byte-order mark
  }

  [[nodiscard]] constexpr std::size_t position() const noexcept { return at_; }
  [[nodiscard]] constexpr bool ended() const noexcept { return at_ == text_.size(); }
  [[nodiscard]] constexpr int peek() const noexcept {
    return at_ < text_.size() ? static_cast<unsigned char>(text_[at_]) : 0;
  }
  [[nodiscard]] constexpr bool at_digit() const noexcept { return peek() >= '0' && peek() <= '9'; }

  [[nodiscard]] constexpr std::string_view since(std::size_t position) const noexcept {
    return {text_.data() + position, at_ - position};
  }

  // There must be a character.
  constexpr int take_any() noexcept { return static_cast<unsigned char>(text_[at_++]); }

  constexpr bool take(std::string_view token) noexcept {
    if (text_.size() - at_ < token.size()) return false;
    for (std::size_t i = 0; i < token.size(); ++i) {
      if (text_[at_ + i] != token[i]) return false;
    }
    at_ += token.size();
    return true;
  }

  // Whether it is a minus. U+2212 is the minus sign; word processors turn a hyphen into U+2013.
  constexpr bool take_sign() noexcept {
    return !take("+") && (take("-") || take("\xE2\x88\x92") || take("\xE2\x80\x93"));
  }

  // Held at `most`, so that no number is long enough to wrap.
  constexpr int take_number(int most) noexcept {
    int value = 0;
    while (at_digit()) value = smaller(value * 10 + (take_any() - '0'), most);
    return value;
  }

  constexpr void skip_blanks() noexcept {
    // The last is the no-break space, which text copied from a web page brings along.
    while (take(" ") || take("\t") || take("\r") || take("\n") || take("\xC2\xA0")) {
    }
  }

 private:
  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace twisted::detail
