#include "reading/matrix_lines.hpp"

#include <algorithm>
#include <utility>

#include <twisted/text/matrix.hpp>

#include "reading/text.hpp"

namespace cli {

namespace {

// A matrix that is still incomplete after this many lines is reported as it stands.
constexpr std::size_t most_lines = 100;

std::ptrdiff_t count_any_of(std::string_view text, std::string_view marks) {
  return std::ranges::count_if(text, [&](char c) { return marks.find(c) != marks.npos; });
}

// Whether the line is three numbers between semicolons, perhaps with empty cells on either side.
bool is_row_with_semicolons(std::string_view line) {
  const std::vector<std::string_view> cells = cells_of(line, ';');
  const auto is_number = [](std::string_view cell) { return read_decimal(cell).has_value(); };
  return !std::ranges::search_n(cells, 3, true, {}, is_number).empty() &&
         std::ranges::count(cells, std::string_view{}) + 3 == std::ssize(cells);
}

}  // namespace

std::string with_plain_rows(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    std::string line{text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1)};
    text.remove_prefix(line.size());
    if (is_row_with_semicolons(line)) {
      std::ranges::replace(line, ',', '.');
      std::ranges::replace(line, ';', ' ');
    }
    plain += line;
  }
  return plain;
}

bool has_nine_entries(std::string_view text) {
  using enum twisted::cause;
  const auto p = twisted::parse_matrix<3>(text);
  if (p) return true;
  const twisted::cause why = p.error().cause;
  return why == not_unit_entry || why == empty_row || why == crowded_row || why == repeated_column;
}

bool is_matrix(std::string_view text) {
  if (twisted::parse_matrix<3>(text)) return true;
  const std::size_t equals = text.find('=');
  if (equals != std::string_view::npos) {
    const std::string name = lower_case(trimmed(text.substr(0, equals)));
    if (name.ends_with("matrix") || name.ends_with("matrix}")) return true;
    text.remove_prefix(equals + 1);
  }
  // A permutation has no zeros, while each row of a matrix has two, and nothing larger than 1.
  int zeros = 0;
  int past_one = 0;
  for (const std::string_view word : words_of(text)) {
    const std::optional<decimal> number = read_decimal(word.substr(0, word.find('f')));
    if (number && number->digits == "0") ++zeros;
    if (number && number->whole && number->digits != "0" && number->digits != "1") ++past_one;
  }
  return zeros >= 2 && 2 * past_one < zeros;
}

bool matrix_lines::add(std::size_t number, std::string_view line) {
  const std::string given = held + std::string{line} + '\n';
  const std::string text = with_plain_rows(given);
  const auto p = twisted::parse_matrix<3>(text);
  const bool cut_short = !p && p.error().position == text.size() && !trimmed(text).starts_with('#');
  const bool in_brackets = count_any_of(text, "[({") > count_any_of(text, "])}");
  const bool waits =
      cut_short && (is_matrix(text) || in_brackets || (measured && words_of(text).size() >= 3));
  if (held.empty() && !waits && !p) return false;
  if (held.empty()) first = number;
  held = given;
  if (!waits || number - first > most_lines) finish();
  return true;
}

void matrix_lines::finish() {
  if (!held.empty()) use(first, std::exchange(held, {}));
}

}  // namespace cli
