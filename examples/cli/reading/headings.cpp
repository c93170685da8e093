#include "reading/headings.hpp"

#include <algorithm>

#include "reading/text.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t none = std::string_view::npos;

// What programs write where a value is missing.
bool is_gap(std::string_view word) {
  return (word.size() > 1 && word[0] == '#' &&
          word.find_first_of("abcdefghijklmnopqrstuvwxyz") == none) ||
         is_among(word, {"na", "n/a", "<na>", "nan", "-nan", "null", "none", "inf", "-inf", "true",
                         "false", "?", "-"});
}

// Whether a word is a value, or was meant for one.
bool is_value(std::string_view word) {
  const std::size_t start = word.find_first_not_of("+-.\"'[({ \xE2\x88\x92\x80\x93");
  if (start == none) return is_gap(word);
  const bool has_sign = word.substr(0, start).find_first_of("+-\x92") != none;
  return is_gap(word) || (word[start] >= '0' && word[start] <= '9') ||
         (has_sign && is_axes(word.substr(start, 1)));
}

}  // namespace

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), lower_case(word)) != words.end();
}

// A spreadsheet's #N/A and #REF! are values.
bool is_comment(std::string_view line) {
  return line == "#" || line.starts_with("# ") || line.starts_with("#\t") ||
         line.starts_with("#TYPE ");
}

std::vector<std::string_view> filled(const row& line) {
  std::vector<std::string_view> cells = line.cells;
  std::erase(cells, ""sv);
  return cells.size() == 1 ? words_of(cells[0]) : cells;
}

bool is_all_axes(const row& line) {
  bool any = false;
  for (const std::string_view cell : line.cells) {
    for (const std::string_view word : words_of(cell)) {
      if (!is_axes(word)) return false;
      any = true;
    }
  }
  return any;
}

// `x,y,z` is an entry, and also the commonest of headers.
bool may_name_axes(const row& line) {
  return is_all_axes(line) && line.text.find_first_of("+-\xE2") == none;
}

// A line of words is a heading unless most of them are values.
bool is_heading(const row& line) {
  const std::vector<std::string_view> words = filled(line);
  const auto values = static_cast<std::size_t>(std::count_if(words.begin(), words.end(), is_value));
  return may_name_axes(line) ||
         (!words.empty() && !is_all_axes(line) && 2 * values <= words.size());
}

// Whether a heading has the shape of the row below it, and something that belongs in such a row.
bool may_be_damaged(const row& heading, const row& below) {
  const std::vector<std::string_view> words = filled(heading);
  const std::vector<std::string_view> values = filled(below);
  if (words.size() != values.size()) return false;
  if (is_all_axes(below)) {
    const auto letters = [](const row& line, std::string_view which) {
      return std::count_if(line.text.begin(), line.text.end(),
                           [&](char c) { return which.find(c) != none; });
    };
    const auto axes = letters(below, "xyzXYZ");
    const bool brief = trimmed(heading.text).size() <= trimmed(below.text).size() + 1;
    if (brief && axes > 1 && letters(heading, "xyzXYZ") + 1 >= axes) return true;
  }
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
    const std::optional<decimal> number = read_decimal(word);
    return number ? number->digits.size() <= 3 : is_value(word);
  });
}

// Whether nothing but values can follow a heading.
bool is_last_heading(const row& heading) {
  const auto names_a_value = [](std::string_view cell) {
    return is_among(cell, {"entry", "rank", "s1"});
  };
  return may_name_axes(heading) ||
         std::any_of(heading.cells.begin(), heading.cells.end(), names_a_value);
}

}  // namespace cli
