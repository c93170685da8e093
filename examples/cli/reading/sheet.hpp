#pragma once

// Finds the values in the lines of a file: past its titles and its header, and in the right
// columns.

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reading/entry_text.hpp"

namespace cli {

enum class wanted : std::uint8_t { entries, ranks };

class sheet {
 public:
  /// `use` is handed each row that holds a value, and its line's number.
  sheet(wanted what, std::function<void(std::size_t, const row&)> use)
      : what_{what}, use_{std::move(use)} {}

  void add(std::size_t number, std::string_view line);
  /// Adds text that is one value, and has no cells.
  void add_whole(std::size_t number, std::string_view text);
  void finish();

 private:
  struct held_line {
    std::size_t number;
    std::string text;
  };

  [[nodiscard]] row cut(std::string_view line) const;
  void add_json(std::size_t number, std::string_view line);
  void begin_values(const row& first);
  void add_values(std::size_t number, row values);
  bool choose_named_columns(const row& header);
  void keep_chosen_columns(std::size_t number, row& values);
  void check_for_gaps(std::size_t number, const row& values);

  wanted what_;
  std::function<void(std::size_t, const row&)> use_;
  std::optional<char> delimiter_;  // if the file has said which
  // Lines of words wait for the first row of values, which shows what they were.
  std::vector<held_line> headings_;
  bool begun_ = false;
  std::string header_;
  std::size_t width_ = 0;  // the header's cells, if it is as wide as the rows
  std::optional<std::vector<std::size_t>> columns_;
  std::size_t margin_ = 0;    // empty columns on the left
  std::vector<bool> filled_;  // which cells the first row has
  bool noted_short_row_ = false;
};

}  // namespace cli
