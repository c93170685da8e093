#pragma once

#include <cstdio>
#include <stdexcept>
#include <string>

namespace cli {

/// Bad input or a failed write. main() prints what() as one line.
struct failure : std::runtime_error {
  explicit failure(const std::string& message, std::size_t lines = 0)
      : std::runtime_error{message}, lines_down{lines} {}

  /// If the fault is in text of several lines, the number of those that come before it.
  std::size_t lines_down;
};

/// Returns `text` with the number of the input line in front.
inline std::string at_line(std::size_t number, const std::string& text) {
  return "line " + std::to_string(number) + ": " + text;
}

/// Prints a message on standard error.
inline void note(const std::string& text) { std::fprintf(stderr, "twisted: %s\n", text.c_str()); }

/// Thrown when the reader closes the pipe. That ends the program, but is not an error.
struct reader_left {};

}  // namespace cli
