#pragma once

#include <fcntl.h>
#include <unicode/ucnv.h>
#include <unicode/unistr.h>
#include <unistd.h>

#include <cstring>
#include <functional>
#include <utility>

#include "descriptor.hpp"
#include "reading/text.hpp"

namespace cli {

/// The text of an argument or of a file, in UTF-8 and with each line ending in LF.
class source {
 public:
  explicit source(const std::string& text) { append(text); }

  /// Reads a file, or standard input if `path` is empty or "-". It is UTF-8, unless it begins with
  /// a byte-order mark. `before_waiting` is called before each read.
  source(const std::string& path, std::function<void()> before_waiting)
      : before_waiting_{std::move(before_waiting)} {
    const bool standard = path.empty() || path == "-";
    name_ = standard ? "standard input" : path;
    const std::optional<int> held = standard ? STDIN_FILENO : follow(path).descriptor;
    descriptor_ = held ? *held : open(path.c_str(), O_RDONLY);
    if (descriptor_ < 0) throw failure{"cannot read " + name_ + ": " + std::strerror(errno)};
  }

  /// The byte that is `ahead` bytes further on, or EOF.
  int peek(std::size_t ahead) {
    while (taken_ + ahead >= text_.size() && descriptor_ >= 0) decode(read_bytes());
    return taken_ + ahead < text_.size() ? static_cast<unsigned char>(text_[taken_ + ahead]) : EOF;
  }

  /// The text up to and including the first of `ends`, or more than `most` bytes if it is longer.
  std::string_view peek_to(std::string_view ends, std::size_t most) {
    std::size_t size = 0;
    while (size <= most && peek(size) != EOF && ends.find(text_[taken_ + size]) == none) ++size;
    return std::string_view{text_}.substr(taken_, size + 1);
  }

  /// Removes and returns the next `count` bytes, which have been peeked at.
  std::string take(std::size_t count) {
    std::string text = text_.substr(taken_, count);
    taken_ += text.size();
    line += static_cast<std::size_t>(std::ranges::count(text, '\n'));
    return text;
  }

  std::size_t line = 1;  ///< the number of the line that holds the next byte

 private:
  std::string read_bytes() {
    before_waiting_();
    std::string bytes;
    do {  // A byte-order mark has up to four bytes.
      char block[block_size];
      const std::ptrdiff_t size = read_some(descriptor_, block, block_size);
      if (size < 0) throw failure{"cannot read " + name_ + ": " + std::strerror(errno)};
      if (size == 0) descriptor_ = -1;
      bytes.append(block, block + size);
    } while (text_.empty() && descriptor_ >= 0 && bytes.size() < 4 && !has_any(bytes, "\r\n"));
    return bytes;
  }

  // A damaged character becomes U+FFFD, which no value can hold.
  void decode(const std::string& bytes) {
    UErrorCode status = U_ZERO_ERROR;
    const auto size = static_cast<std::int32_t>(bytes.size());
    std::int32_t mark = 0;
    if (converter_.isNull() != 0) {
      const char* const encoding = ucnv_detectUnicodeSignature(bytes.data(), size, &mark, &status);
      converter_.adoptInstead(ucnv_open(encoding != nullptr ? encoding : "UTF-8", &status));
    }
    std::u16string wide(2 * bytes.size() + 8, u'\0');
    const char* from = bytes.data() + mark;
    char16_t* to = wide.data();
    ucnv_toUnicode(converter_.getAlias(), &to, to + wide.size(), &from, bytes.data() + size,
                   nullptr, static_cast<UBool>(descriptor_ < 0), &status);
    if (U_FAILURE(status) != 0) throw failure{"cannot read " + name_ + ": " + u_errorName(status)};
    std::string text;
    append(icu::UnicodeString{wide.data(), static_cast<int>(to - wide.data())}.toUTF8String(text));
  }

  void append(const std::string& text) {
    text_.erase(0, std::exchange(taken_, 0));
    for (const char c : text) {
      if (std::exchange(previous_, c) != '\r' || c != '\n') text_.push_back(c == '\r' ? '\n' : c);
    }
  }

  std::string name_;
  int descriptor_ = -1;  // negative once there is no more to read
  std::function<void()> before_waiting_;
  icu::LocalUConverterPointer converter_;
  std::string text_;
  std::size_t taken_ = 0;  // how much of text_ is used up
  char previous_ = 0;
};

}  // namespace cli
