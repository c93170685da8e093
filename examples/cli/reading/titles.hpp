#pragma once

// Tells a line of mere words from a value, whether good or damaged.

#include "reading/value.hpp"

namespace cli {

/// What programs write for a missing value.
inline constexpr const char* gap = R"((?i:\b(n/?a|nan|null|none|inf|true|false)\b)|#[A-Z/0]++)";
/// A date, a time or "n = 3", whose numbers are not values.
inline constexpr const char* no_value =
    R"(\b(\d{4}(-\d\d){1,2}T?|\d\d?-\d\d?-\d{4}|\d++([/.])\d++\3\d++|[nN] *+= *+\d++))"
    R"(|\d\d?(:\d\d)++([.+-]\d++)*+)";

/// Whether the text is numbers or axis letters, with nothing but punctuation between them.
inline bool is_bare(std::string_view text) {
  static const pattern date{no_value};
  return text.find_first_not_of("0123456789xyzXYZ+-.eE \t,;|\"'[](){}") == none &&
         has_any(text, "0123456789xyzXYZ") && !date.in(text);
}

/// Whether the line is mere words: nothing in it could be a value, or what is left of one. A rank
/// counts if it begins the line or follows a label, and with `among_ranks` wherever it stands.
inline bool is_title(const row& line, const request& asked, bool among_ranks = false) {
  static const std::string symbol = R"((?<![\w.])(\d{1,3}+(\.\d*+)?|[xyzXYZ])(?!\w))";
  static const pattern part_of_an_entry{
      R"((?<!\p{L})[-+])" + symbol + "|^(?>.*?" + symbol + "){3}|" +  // a sign, or three symbols
      symbol + R"(([\s,;|"']++|[-+]))" + symbol +                     // two in a row
      R"(|(^|[,;\t])[ "]*+()" + symbol + '|' + gap + R"()[ "]*+([,;\t]|$))" +  // one in a cell
      R"(|(?<!\p{L})[xyzXYZ]{2,}+(?!\p{L})|\b(0[01]|1[01]{2})[01]*+\b)"};      // axes or bits run
                                                                               // together
  static const pattern word{
      // but not a gap, or axes with one letter mistyped
      R"((?<![\p{L}#])(?!)" + std::string{gap} +
      R"(|(?i:[xyz]{2}.|.[xyz]{2}|[xyz].[xyz])\b)\p{L}{2})"
      R"(|^[\s"]*+[a-kmnp-w][\s",;]*+$)"};  // or one letter that looks like no digit
  static const pattern harmless{no_value};
  static const pattern any_rank{R"((?<![\w.])[0-9]++)"};
  static const pattern first_rank{R"((?<=^\W{0,9}|[:=]\s{0,9})[0-9]++)"};
  // A comment is looked at too, because "board # 2: +Y-X+Z" may not have one.
  std::string text = plain(line.typed);
  harmless.blank(text);
  for (const std::string_view digits : (among_ranks ? any_rank : first_rank).all(text)) {
    if (is_below(read_number(digits, "a rank"), asked.ranks)) return false;
  }
  if (has_nine_numbers(line.text) || lists_columns(line.text)) return false;
  if (is_unfinished(line.text) && !trimmed(line.text).ends_with(':')) return false;
  return (word.in(text) || words_of(text).empty()) && !part_of_an_entry.in(text);
}

/// Whether the line is a name in brackets, which begins a section of a configuration file.
inline bool is_section(std::string_view text) {
  static const pattern name{R"(^\s*+\[\s*+(?![xyzXYZ]++\b|\w [-+\d])\p{L}[^\],;]*+\]\s*+(;|$))"};
  return name.in(text);
}

}  // namespace cli
