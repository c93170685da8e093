#pragma once

// Finds the values in the lines of a file, as a spreadsheet or a person may have written it. It
// skips titles, headers and comments, and picks out the right columns.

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
  /// `use` receives each row that holds a value, with the number of its line.
  sheet(wanted what, std::function<void(std::size_t, const row&)> use)
      : what_{what}, use_{std::move(use)} {}

  /// Takes the next line of the file.
  void add(std::size_t number, std::string_view line);
  /// Takes text that is known to be one value, and is not to be split into cells.
  void add_whole(std::size_t number, std::string_view text);
  /// Deals with any lines that are still held at the end of the file.
  void finish();
  /// Whether a header has said which columns hold the values.
  [[nodiscard]] bool has_named_columns() const;

 private:
  struct held_line {
    std::size_t number;
    std::string text;
    bool is_labelled_entry;
  };

  [[nodiscard]] row cut(std::string_view line) const;
  [[nodiscard]] bool is_after_header() const;
  [[nodiscard]] bool has_several_columns() const;
  void add_before_values(std::size_t number, std::string_view line);
  void hold(held_line line);
  void add_labelled(std::size_t number, std::string_view line);
  void read_held_entries(bool keyed);
  void add_json(std::size_t number, std::string_view line);
  void begin_values(const row& first);
  void judge_last_heading(const held_line& held, const row& first);
  void add_values(std::size_t number, row values);
  void learn_layout(const row& first);
  void keep_chosen_columns(std::size_t number, row& values);
  void check_for_gaps(std::size_t number, const row& values);

  wanted what_;
  std::function<void(std::size_t, const row&)> use_;
  std::optional<char> delimiter_;  // if the file has said which
  // Lines of words wait for the first row of values, which shows what they were.
  std::vector<held_line> headings_;
  bool begun_ = false;  // whether that row has come
  bool in_section_ = false;
  std::string header_;
  std::size_t width_ = 0;  // the number of cells in the header, or 0 if it does not fit the rows
  std::optional<std::vector<std::size_t>> columns_;  // the columns to read, if the header tells
  std::size_t margin_ = 0;                           // the number of empty columns on the left
  std::vector<bool> filled_;                         // which cells of a row should be filled
  bool noted_short_row_ = false;
};

}  // namespace cli
