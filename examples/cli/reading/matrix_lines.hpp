#pragma once

// A 3 x 3 matrix where an entry could stand. The library's scanner says what is one; the guesses
// here only choose whose error is shown, and how long to wait for more lines.

#include <functional>
#include <string>
#include <string_view>

namespace cli {

/// Whether the scanner finds nine numbers in `text`, whatever they are.
bool has_nine_entries(std::string_view text);

/// Whether `text` was meant for a matrix.
bool is_matrix(std::string_view text);

/// Joins the lines of a matrix that has several, as in a device tree.
struct matrix_lines {
  /// Is handed each matrix, whole or not, and the number of its first line.
  std::function<void(std::size_t number, std::string_view text)> use;
  bool measured;  ///< whether any numbers may be a row
  std::string held{};
  std::size_t first = 0;

  /// False if the line is no part of a matrix.
  bool add(std::size_t number, std::string_view line);
  void finish();
};

}  // namespace cli
