#include "reading/matrix_lines.hpp"

#include <algorithm>
#include <utility>

#include <twisted/text/matrix.hpp>

#include "reading/text.hpp"

namespace cli {
namespace {

struct numbers {
  std::size_t all = 0;
  std::size_t zeros = 0;
  std::size_t past_one = 0;
};

numbers numbers_in(std::string_view text) {
  std::string bare{text};
  std::replace_if(
      bare.begin(), bare.end(), [](char c) { return c == '"' || c == '\'' || c == '='; }, ' ');
  numbers found;
  for (const std::string_view word : words_of(bare)) {
    const std::optional<decimal> number = read_decimal(word);
    if (!number) continue;
    ++found.all;
    found.zeros += number->digits == "0" ? 1U : 0U;
    found.past_one += number->digits != "0" && number->digits != "1" ? 1U : 0U;
  }
  return found;
}

// Whether it begins as udev's and a device tree's lines do.
bool is_named(std::string_view text) {
  const std::size_t equals = text.find('=');
  if (equals == std::string_view::npos || trimmed(text).starts_with('#')) return false;
  const std::string name = lower_case(trimmed(text.substr(0, equals)));
  return name.ends_with("matrix") || name.ends_with("matrix}");
}

}  // namespace

bool is_matrix(std::string_view text) {
  const numbers found = numbers_in(text);
  return is_named(text) || (found.all >= 3 && found.zeros >= 2 && 2 * found.past_one < found.zeros);
}

std::vector<std::int8_t> read_matrix(std::string_view text, std::string_view line) {
  const auto p = twisted::parse_matrix<3>(text);
  if (p) return {p->begin(), p->end()};
  const std::string cause = p.error().cause == twisted::cause::wrong_shape
                                ? "a matrix has three rows of three entries, which fails"
                                : p.error().message();
  fail_at(line, static_cast<std::size_t>(text.data() - line.data()) + p.error().position, cause);
}

bool matrix_lines::add(std::size_t number, std::string_view line) {
  const numbers found = numbers_in(line);
  const bool is_row = found.all == 3 && found.zeros >= 2 && !trimmed(line).starts_with('#');
  if (held_.empty() && !is_row && !is_named(line)) return false;
  if (held_.empty()) first_ = number;
  (held_ += line) += '\n';
  const auto so_far = twisted::parse_matrix<3>(held_);
  if (so_far || so_far.error().position != held_.size() || number - first_ > 20) finish();
  return true;
}

void matrix_lines::finish() {
  if (!held_.empty()) use_(first_, std::exchange(held_, {}));
}

}  // namespace cli
