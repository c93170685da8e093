#pragma once

// Pieces of a line of text: its words, and the numbers in them.

#include <unicode/uregex.h>

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <optional>
#include <vector>

#include "failure.hpp"

namespace cli {

inline constexpr std::size_t none = std::string_view::npos;

/// Whether `text` has any of these characters.
inline bool has_any(std::string_view text, std::string_view characters) {
  return text.find_first_of(characters) != none;
}

/// Where `part` begins in the text that it views.
inline std::size_t offset_in(std::string_view text, std::string_view part) {
  return static_cast<std::size_t>(part.data() - text.data());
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

/// A regular expression, in ICU's syntax. It must not match empty text.
class pattern {
 public:
  explicit pattern(const std::string& expression) {
    UErrorCode status = U_ZERO_ERROR;
    matcher_.adoptInstead(uregex_openC(expression.c_str(), 0, nullptr, &status));
  }

  /// The first match that begins at `from` or later, or an empty view if there is none.
  [[nodiscard]] std::string_view find(std::string_view text, std::size_t from = 0) const {
    UErrorCode status = U_ZERO_ERROR;
    URegularExpression* const matcher = matcher_.getAlias();
    const char* const bytes = std::to_address(text.begin());
    const icu::LocalUTextPointer in{utext_openUTF8(nullptr, bytes, std::ssize(text), &status)};
    uregex_setUText(matcher, in.getAlias(), &status);
    const bool found = uregex_find64(matcher, static_cast<std::int64_t>(from), &status) != 0;
    if (U_FAILURE(status) != 0) throw failure{u_errorName(status) + (" in " + shown(text))};
    if (!found) return {};
    return {bytes + uregex_start64(matcher, 0, &status), bytes + uregex_end64(matcher, 0, &status)};
  }

  /// Every match, from the left.
  [[nodiscard]] std::vector<std::string_view> all(std::string_view text) const {
    std::vector<std::string_view> found;
    for (auto at = find(text); !at.empty(); at = find(text, offset_in(text, at) + at.size()))
      found.push_back(at);
    return found;
  }

  /// Overwrites every match with spaces.
  void blank(std::string& text) const {
    for (const auto part : all(text)) std::fill_n(&text[offset_in(text, part)], part.size(), ' ');
  }

  /// Whether there is a match anywhere in `text`.
  [[nodiscard]] bool in(std::string_view text) const { return !find(text).empty(); }

 private:
  icu::LocalURegularExpressionPointer matcher_;
};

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
  const std::optional<decimal> number = read_decimal(trimmed(text));
  if (!number || !number->whole || number->digits[0] == '-')
    throw failure{what + " must be a whole number, 0 or more, not " + shown(text)};
  if (has_any(text, ",") && trimmed(text.substr(text.find(',') + 1)).size() == 3)
    throw failure{"the comma in " + shown(text) + " may mark thousands or decimals; remove it"};
  // A double holds 15 digits. From 12, a spreadsheet saves a rounded form such as 1.23457E+11.
  if (!number->plain && number->digits.size() > (number->padded ? 11U : 15U))
    throw failure{shown(text) + " may have been rounded; write " + what + " in digits alone"};
  return number->digits;
}

}  // namespace cli
