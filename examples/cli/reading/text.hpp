#pragma once

// Pieces of a line of text: its words, and the numbers in them.

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <optional>
#include <vector>

#include "pattern.hpp"

namespace cli {

inline constexpr std::size_t none = std::string_view::npos;

/// Whether `text` has any of these characters.
inline bool has_any(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != none;
}

/// Returns `text` without blanks at either end.
inline std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

/// Replaces each of the Unicode signs and blanks that `twisted::parse` takes by its ASCII form.
inline std::string plain(std::string text) {
  if (std::ranges::all_of(text, [](char c) { return U8_IS_SINGLE(c); })) return text;
  for (const char* minus : {"\xE2\x88\x92", "\xE2\x80\x93"}) boost::replace_all(text, minus, "-");
  for (const char* blank : {"\xC2\xA0", "\xEF\xBB\xBF"}) boost::replace_all(text, blank, " ");
  return text;
}

/// The runs of `text` between blanks, commas, semicolons, quotes and brackets.
inline std::vector<std::string_view> words_of(std::string_view text) {
  static const pattern word{R"([^\s,;\[\](){}"']++)"};
  return word.all(text);
}

/// A number as a spreadsheet or NumPy may write it: `3`, `-3.0`, `3.`, `3e+00`, or `3,0`.
struct decimal {
  std::string digits;  ///< of the whole part, without leading zeros, and with a minus if negative
  bool whole = true;
  bool plain = true;    ///< it has no point and no exponent
  bool padded = false;  ///< the exponent adds zeros that were not written
};

/// Reads a word as a decimal number, or returns nothing if it is not one.
inline std::optional<decimal> read_decimal(std::string_view word) {
  static const pattern form{R"(^[-+]?(?=[.,]?[0-9])[0-9]*+([.,][0-9]*+)?([eE][-+]?[0-9]{1,4})?$)"};
  const bool is_digits = !word.empty() && word.find_first_not_of("0123456789") == none;
  if (!is_digits && !form.in(word)) return std::nullopt;
  const std::size_t e = word.find_first_of("eE");
  std::string digits{word.substr(0, e).substr(word[0] == '-' || word[0] == '+' ? 1 : 0)};
  const std::size_t point = std::min(digits.find_first_of(".,"), digits.size());
  digits.erase(point, 1);
  const int exponent = e == none ? 0 : std::stoi(std::string{word.substr(e + 1)});
  const auto units = static_cast<std::size_t>(std::max(static_cast<int>(point) + exponent, 0));
  decimal number{"0", digits.find_first_not_of('0', units) == none, !has_any(word, ".,eE"),
                 units > digits.size()};
  digits.resize(units, '0');
  digits.erase(0, digits.find_first_not_of('0'));
  if (!digits.empty()) number.digits = word[0] == '-' ? '-' + digits : digits;
  return number;
}

/// Whether one number in plain digits is less than another.
inline bool is_below(const std::string& a, const std::string& b) {
  return a.size() != b.size() ? a.size() < b.size() : a < b;
}

/// Reads a whole number of any size, and returns it in plain digits. It fails if the number is
/// negative or may have been rounded. `what` names the number in that message.
inline std::string read_number(std::string_view text, const std::string& what) {
  static const pattern thousands{R"([1-9]\d{0,2}[.,]\d{3}\s*+$)"};
  const std::optional<decimal> number = read_decimal(trimmed(text));
  if (!number || !number->whole || number->digits[0] == '-')
    throw failure{what + " must be a whole number, 0 or more, not " + shown(text)};
  if (!number->plain && thousands.in(text))
    throw failure{shown(text) + " may mark thousands or decimals; write it in digits alone"};
  // A double holds 15 digits. From 12, a spreadsheet saves a rounded form such as 1.23457E+11.
  if (!number->plain && number->digits.size() > (number->padded ? 11U : 15U))
    throw failure{shown(text) + " may have been rounded; write " + what + " in digits alone"};
  return number->digits;
}

}  // namespace cli
