#include "reading/value.hpp"

#include <unicode/unistr.h>

#include <cmath>
#include <numbers>

#include <twisted/twisted.hpp>

namespace cli {
namespace {

// The magnitudes of the numbers that follow a matrix's name.
std::vector<double> magnitudes_in(std::string_view text) {
  text = text.substr(0, text.find("dtype="));
  std::string numbers{text.substr(text.find_last_of("=:") + 1)};
  boost::replace_all(numbers, "\\0", " ");  // This ends each string of a compiled device tree.
  std::vector<double> found;
  for (const std::string_view word : words_of(numbers)) {
    if (word.find_first_of("+-.0123456789") != 0) continue;
    found.push_back(std::abs(std::strtod(std::string{word}.c_str(), nullptr)));
  }
  return found;
}

// A permutation has no zeros, while each row of a matrix has two.
bool has_two_zeros(std::string_view text) {
  return std::ranges::count_if(magnitudes_in(text), [](double size) { return size < 1; }) >= 2;
}

// A failed calibration still has a nearest mounting, but is far from it.
void check_tilt(const row& given, const twisted::signed_permutation<3>& nearest) {
  const std::vector<double> sizes = magnitudes_in(given.text);
  if (sizes.size() != 9) fail(given, "put a comma between the numbers of the matrix");
  const auto m = [&](std::size_t i, std::size_t j) { return sizes[3 * (i % 3) + j % 3]; };
  for (std::size_t i = 0; i != 3; ++i) {
    const auto j = static_cast<std::size_t>(std::abs(nearest[i]) - 1);
    const double across =
        std::max(std::hypot(m(i, j + 1), m(i, j + 2)), std::hypot(m(i + 1, j), m(i + 2, j)));
    if (m(i, j) == 0 || across > m(i, j) * std::tan(std::numbers::pi / 6))
      fail(given, "an axis is more than 30 degrees from that of any mounting");
  }
}

// The text without its label and quotes, and with 3.0 written as 3. Nothing changes its place.
std::string bare_list(const row& given, bool as_bits) {
  static const pattern quoted{R"((?s)(?<![\w'"])(['"]).*?\1)"};  // The mark in y' is a prime.
  std::string text = given.text;
  if (!has_any(text, ":=\"'.eE")) return text;
  const std::size_t label = as_bits ? 0 : label_of(text).size();
  text.replace(0, label, label, ' ');
  if (label != 0) text.resize(text.find_last_not_of(" \t,;") + 1);
  for (const std::string_view pair : quoted.all(text))
    text[offset_in(text, pair)] = text[offset_in(text, pair) + pair.size() - 1] = ' ';
  for (const std::string_view word : words_of(text)) {
    std::optional<decimal> number = read_decimal(word);
    if (!number || number->plain) continue;
    const std::size_t at = offset_in(text, word);
    if (!number->whole) fail(given, shown(word) + " is not a whole number", at);
    if (as_bits && number->digits.size() > 1) fail(given, "expected only 0 or 1 in the list", at);
    if (number->digits.size() > word.size()) fail(given, "a symbol is out of range", at);
    number->digits.resize(word.size(), ' ');
    std::ranges::copy(number->digits, &text[at]);
  }
  return text;
}

std::vector<std::int8_t> read_bits(const row& given) {
  // It finds what is not a bit, a comma that follows none, and runs of bits in a list with commas.
  static const pattern fault{
      R"([^01,;\s]|(?<![01]\s{0,9})[,;]|[01]{2}\s*+[,;]\s*+[01]|[,;]\s*+[01]{2})"};
  static const pattern bracketed{R"((?s)^(\[.*\]|\(.*\)|\{.*\})$)"};
  const std::string list = bare_list(given, true);
  std::string_view rest = trimmed(list);
  if (bracketed.in(rest)) rest = rest.substr(1, rest.size() - 2);
  if (fault.in(rest)) fail(given, "expected 0 or 1", offset_in(list, fault.find(rest)));
  std::vector<std::int8_t> bits;
  for (const char c : rest) {
    if (c == '0' || c == '1') bits.push_back(c == '1' ? 1 : 0);
  }
  if (bits.size() > twisted::max_size) fail(given, "more than 127 bits");
  return bits;
}

std::vector<std::int8_t> read_symbols(const row& given) {
  static const pattern hyphens{R"(^\W*+\w(?<![-+].)(-\w)++\W*+$)"};
  const std::string list = bare_list(given, false);
  const auto p = twisted::parse(list);
  if (!p) {
    const auto [cause, at] = p.error();
    for (const std::string_view word : words_of(list)) {
      if (cause == twisted::cause::unexpected_character && at - offset_in(list, word) < word.size())
        fail(given, shown(word) + " is not a number or an axis letter", at);
    }
    fail(given, p.error().message(), at);
  }
  const bool has_label = !label_of(given.text).empty();
  if (has_label && p->size() < 2) fail(given, "expected two or more symbols after the label");
  if (has_label && hyphens.in(list)) fail(given, "this may be a title, so sign each symbol");
  return {p->begin(), p->end()};
}

}  // namespace

void fail(const row& given, const std::string& cause, std::size_t position) {
  if (position == none) throw failure{cause + ": " + shown(given.typed), given.number};
  const std::string before = given.text.substr(0, position);
  const auto down = static_cast<std::size_t>(std::ranges::count(before, '\n'));
  const row& line = down == 0 || down > given.later.size() ? given : given.later[down - 1];
  if (!line.aligned) fail(line, cause);
  const auto column = std::to_string(
      icu::UnicodeString::fromUTF8(before.substr(before.rfind('\n') + 1)).countChar32() + 1);
  throw failure{cause + " at column " + column + " of " + shown(line.typed), line.number};
}

std::string_view label_of(std::string_view text) {
  static const pattern label{R"(^[\s"'.]*+(?![xyzXYZ]++\s*+[:=])[\p{L}_][^:=,;\n]*+[:=])"};
  return has_any(text, ":=") ? label.find(text) : "";
}

bool has_nine_numbers(std::string_view text) {
  const auto p = twisted::parse_nearest(text);
  return p || p.error().cause == twisted::cause::tie;
}

bool lists_columns(std::string_view text) {
  const auto p = twisted::parse_matrix<3>(text);
  return !p && p.error().cause == twisted::cause::listed_by_columns;
}

bool is_cut_short(std::string_view text) {
  const auto p = twisted::parse_matrix<3>(text);
  return !p && p.error().position == text.size();
}

bool is_unfinished(std::string_view text, bool measured) {
  if (!measured && !has_any(text, "0[({:=")) return false;
  static const pattern name_alone{R"([:=]\s*+$)"};
  int depth = 0;
  for (const char c : text) depth += int{has_any("[({", {&c, 1})} - int{has_any("])}", {&c, 1})};
  if (depth > 0 || name_alone.in(text)) return true;
  return is_cut_short(text) &&
         (has_two_zeros(text) || (measured && magnitudes_in(text).size() > 2));
}

std::vector<std::int8_t> read_entry(const row& given, const request& asked) {
  static const pattern yaml{R"(^\s*+- |\n\s*+(- |\w++: *+\[))"};
  const std::string& text = given.text;
  if (asked.what == wanted::bits) return read_bits(given);
  if (const auto p = twisted::parse(text); p && !asked.measured) return {p->begin(), p->end()};
  const auto p = asked.measured ? twisted::parse_nearest(text) : twisted::parse_matrix<3>(text);
  if (p && asked.measured) check_tilt(given, *p);
  if (p) return {p->begin(), p->end()};
  const auto [cause, at] = p.error();
  if (yaml.in(text)) fail(given, "YAML's rows are not read; remove each dash or name", at);
  const bool is_near = twisted::parse_nearest(text) && (has_any(text, ".") || has_two_zeros(text));
  try {
    return read_symbols(given);
  } catch (const failure&) {  // It is neither, so report the likelier mistake.
    const bool is_long = asked.what == wanted::mountings && magnitudes_in(text).size() > 3;
    if (!has_two_zeros(text) && !is_near && !is_long && !lists_columns(text)) throw;
  }
  if (cause == twisted::cause::wrong_shape)
    fail(given, "a matrix has three rows of three entries (it must be 3x3)", at);
  fail(given, p.error().message() + std::string{is_near ? " (see convert --nearest)" : ""}, at);
}

std::vector<std::int8_t> try_entry(std::string_view text, const request& asked) try {
  return read_entry({0, "", std::string{text}}, asked);
} catch (const failure&) {
  return {};
}

}  // namespace cli
