#include "reading/matrix_lines.hpp"

#include <algorithm>
#include <utility>

#include <twisted/text/matrix.hpp>

#include "reading/text.hpp"

namespace cli {

bool has_nine_entries(std::string_view text) {
  using enum twisted::cause;
  const auto p = twisted::parse_matrix<3>(text);
  return p || (p.error().cause >= not_unit_entry && p.error().cause <= repeated_column);
}

// No entry with signs has a zero, and each row of a matrix has two.
bool is_matrix(std::string_view text) {
  const std::string name = lower_case(trimmed(text.substr(0, text.find('='))));
  int zeros = 0;
  int past_one = 0;
  for (const std::string_view word : words_of(text.substr(text.find('=') + 1))) {
    const std::optional<decimal> number = read_decimal(word.substr(0, word.find('f')));
    if (number && number->digits == "0") ++zeros;
    if (number && number->whole && number->digits != "0" && number->digits != "1") ++past_one;
  }
  return twisted::parse_matrix<3>(text) || (zeros >= 2 && 2 * past_one < zeros) ||
         (text.find('=') != std::string_view::npos &&
          (name.ends_with("matrix") || name.ends_with("matrix}")));
}

bool matrix_lines::add(std::size_t number, std::string_view line) {
  const std::string text = held + std::string{line} + '\n';
  const auto count = [&](std::string_view marks) {
    return std::ranges::count_if(text, [&](char c) { return marks.find(c) != marks.npos; });
  };
  const auto p = twisted::parse_matrix<3>(text);
  const bool waits =
      !p && p.error().position == text.size() && !trimmed(text).starts_with('#') &&
      (is_matrix(text) || count("[({") > count("])}") || (measured && words_of(text).size() >= 3));
  if (held.empty() && !waits && !p) return false;
  if (held.empty()) first = number;
  held = text;
  if (!waits || number - first > 100) finish();
  return true;
}

void matrix_lines::finish() {
  if (!held.empty()) use(first, std::exchange(held, {}));
}

}  // namespace cli
