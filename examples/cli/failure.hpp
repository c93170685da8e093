#pragma once

#include <cstdio>
#include <stdexcept>
#include <string>

namespace cli {

/// Bad input or a failed write. main() prints what() as one line.
struct failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A message about one line of the input.
inline std::string at_line(std::size_t number, const std::string& text) {
  return "line " + std::to_string(number) + ": " + text;
}

/// Tells the user of something that is no failure.
inline void note(const std::string& text) { std::fprintf(stderr, "twisted: %s\n", text.c_str()); }

/// The reader has closed the pipe, which is no error.
struct reader_left {};

}  // namespace cli
