#pragma once

#include <unicode/uchar.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <stdexcept>
#include <string>

namespace cli {

/// Bad input or a failed write. main() prints what() as one line.
struct failure : std::runtime_error {
  explicit failure(const std::string& message, std::size_t at_line = 0)
      : std::runtime_error{message}, line{at_line} {}

  /// The message, after the number of the line if there is one.
  [[nodiscard]] std::string with_line() const {
    return (line == 0 ? "" : "line " + std::to_string(line) + ": ") + what();
  }

  /// The number of the line of input that is at fault, or 0.
  std::size_t line;
};

/// Returns `text` in quotes, for a message: cut short if long, and with escapes if unprintable.
inline std::string shown(std::string_view text) {
  constexpr std::size_t longest = 72;
  std::string result = "'";
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  for (text = text.substr(0, text.find_last_not_of(" \t\n") + 1);
       !text.empty() && result.size() < longest;) {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
    std::size_t length = 0;
    UChar32 c = 0;
    U8_NEXT(bytes, length, text.size(), c);
    if (c >= 0 && u_isISOControl(c) == 0) {
      result += text.substr(0, length);
    } else if (c == '\t' || c == '\n') {
      result += c == '\t' ? "\\t" : "\\n";
    } else {
      result += {'\\', 'x', "0123456789ABCDEF"[*bytes / 16], "0123456789ABCDEF"[*bytes % 16]};
    }
    text.remove_prefix(length);
  }
  return result + (text.empty() ? "'" : "...'");
}

/// Prints a message on standard error.
inline void note(const std::string& text) { std::fprintf(stderr, "twisted: %s\n", text.c_str()); }

/// Thrown when the reader closes the pipe. That ends the program, but is not an error.
struct reader_left {};

}  // namespace cli
