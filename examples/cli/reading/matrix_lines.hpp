#pragma once

// A 3 x 3 matrix where an entry could stand. No entry with signs has a zero, and no matrix lacks
// one.

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

/// Whether `text` was meant for a whole matrix.
bool is_matrix(std::string_view text);

/// The entry that `text` is the matrix of. `line` is what a failure quotes, and holds `text`.
std::vector<std::int8_t> read_matrix(std::string_view text, std::string_view line);

/// Joins the lines of a matrix that has several, as in a device tree.
class matrix_lines {
 public:
  using user = std::function<void(std::size_t number, std::string_view text)>;

  /// `use` is handed each matrix, whole or not, and the number of its first line.
  explicit matrix_lines(user use) : use_{std::move(use)} {}

  /// False if the line is no part of a matrix that has a name or several lines.
  bool add(std::size_t number, std::string_view line);
  void finish();

 private:
  user use_;
  std::string held_;
  std::size_t first_ = 0;
};

}  // namespace cli
