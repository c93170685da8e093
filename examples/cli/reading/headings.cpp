#include "reading/headings.hpp"

#include <algorithm>
#include <cctype>

#include "reading/text.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t none = std::string_view::npos;

// Whether a word is a value, or was meant to be one. After any punctuation, such a word starts with
// a digit or with a signed axis letter.
bool is_value(std::string_view word) {
  if (is_gap(word)) return true;
  static const std::string punctuation = std::string{sign_bytes} + ".\"'[({ ";
  const std::size_t start = word.find_first_not_of(punctuation);
  if (start == none) return false;
  if (word[start] >= '0' && word[start] <= '9') return true;
  const std::string signs{'+', '-', minus_sign.back()};
  return word.substr(0, start).find_first_of(signs) != none && is_axes(word.substr(start, 1));
}

// Whether a word is arithmetic on axis letters, such as the z+1/2 of a crystal's symmetry.
bool is_formula(std::string_view word) {
  const auto is_other_letter = [](char c) {
    return std::isalpha(static_cast<unsigned char>(c)) != 0 && axis_letters.find(c) == none;
  };
  static const std::string operators = std::string{sign_bytes} + "*/";
  return word.find_first_of(axis_letters) != none && word.find_first_of(operators) != none &&
         !is_axes(word) && std::ranges::none_of(word, is_other_letter);
}

}  // namespace

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), lower_case(word)) != words.end();
}

bool is_gap(std::string_view word) {
  const bool is_spreadsheet_error =
      word.size() > 1 && word[0] == '#' && word.find_first_of("abcdefghijklmnopqrstuvwxyz") == none;
  return is_spreadsheet_error || is_among(word, {"na", "n/a", "<na>", "nan", "-nan", "null", "none",
                                                 "inf", "-inf", "true", "false", "?", "-"});
}

std::ptrdiff_t axis_letters_in(const row& line) {
  return std::ranges::count_if(line.text, [](char c) { return axis_letters.find(c) != none; });
}

// A # alone is not enough, because a spreadsheet's #N/A and #REF! are damaged values. PowerShell
// starts its CSV files with #TYPE.
bool is_comment(std::string_view line) {
  return line == "#" || line.starts_with("# ") || line.starts_with("#\t") ||
         line.starts_with("#TYPE ");
}

// A spreadsheet's #N/A is a damaged value, and is not a comment.
std::string_view without_comment(std::string_view text) {
  const std::size_t mark = text.find('#');
  const bool begins_comment = mark != none && !is_gap(words_of(text.substr(mark))[0]);
  return trimmed(begins_comment ? text.substr(0, mark) : text);
}

bool is_section(std::string_view line) {
  if (!line.ends_with(']')) line = without_comment(line);
  if (!line.starts_with('[') || !line.ends_with(']') || line.find_first_of(",;") != none)
    return false;
  const std::vector<std::string_view> words = words_of(line);
  return !words.empty() && !is_value(words[0]) && !is_axes(words[0]) && is_heading({line, {line}});
}

bool is_code_fence(std::string_view line) {
  line = trimmed(line);
  if (!line.starts_with("```") && !line.starts_with("~~~")) return false;
  // The name of a language may follow. Anything else might be a value, and must not be lost.
  const std::string_view language =
      trimmed(line.substr(std::min(line.find_first_not_of(line[0]), line.size())));
  return language.empty() || (std::isalpha(static_cast<unsigned char>(language[0])) != 0 &&
                              !is_axes(language) && language.find_first_of(" ,;`~") == none);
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

bool may_name_axes(const row& line) {
  return is_all_axes(line) && line.text.find('+') == none && !has_minus(line.text);
}

bool is_heading(const row& line) {
  const std::vector<std::string_view> words = filled(line);
  const auto values = static_cast<std::size_t>(std::count_if(words.begin(), words.end(), is_value));
  return may_name_axes(line) ||
         (!words.empty() && !is_all_axes(line) && 2 * values <= words.size());
}

bool has_formula_for_axis(const row& heading, const row& below) {
  const std::vector<std::string_view> words = filled(heading);
  return std::ranges::any_of(words, is_formula) &&
         (is_all_axes(below) || std::ranges::any_of(words, is_axes));
}

bool may_be_damaged(const row& heading, const row& below) {
  const std::vector<std::string_view> words = filled(heading);
  const std::vector<std::string_view> values = filled(below);
  if (words.size() != values.size()) return false;
  if (is_all_axes(below)) {
    const auto intact = static_cast<std::size_t>(std::ranges::count_if(words, is_axes));
    if (2 * intact > words.size()) return true;
    // It may be axes with one letter mistyped, such as +X-Q+Y.
    const auto axes = axis_letters_in(below);
    const bool brief = trimmed(heading.text).size() <= trimmed(below.text).size() + 1;
    if (brief && axes > 1 && axis_letters_in(heading) + 1 >= axes) return true;
  }
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
    const std::optional<decimal> number = read_decimal(word);
    // A number of more than three digits, such as a year, cannot be a symbol.
    return number ? number->digits.size() <= 3 : is_value(word);
  });
}

bool is_last_heading(const row& heading) {
  const auto names_a_value = [](std::string_view cell) {
    return is_among(cell, {"entry", "rank", "s1"});
  };
  return may_name_axes(heading) ||
         std::any_of(heading.cells.begin(), heading.cells.end(), names_a_value);
}

}  // namespace cli
