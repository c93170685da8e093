#pragma once

// Pieces of a line of text: its cells, and the numbers in them.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

/// U+2212 and U+2013 in UTF-8. Word processors put them in place of a hyphen.
inline constexpr std::string_view minus_sign = "\xE2\x88\x92";
inline constexpr std::string_view en_dash = "\xE2\x80\x93";
/// Every byte that occurs in a plus, a hyphen, or one of those two.
inline constexpr std::string_view sign_bytes = "+-\xE2\x88\x92\x80\x93";

inline constexpr std::string_view axis_letters = "xyzXYZ";

/// Returns `text` without blanks or byte-order marks at either end.
std::string_view trimmed(std::string_view text);

std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);

/// Returns `text` in quotes, for a message. Long text is cut short, and unprintable bytes are
/// written as escapes.
std::string shown(std::string_view text);

/// Whether the text holds a hyphen, or one of the two signs that stand for it.
bool has_minus(std::string_view text);

/// The number of line feeds in the text.
std::size_t line_breaks_in(std::string_view text);

/// Throws a failure that gives the cause, the column of the byte at `offset`, and the line.
[[noreturn]] void fail_at(std::string_view line, std::size_t offset, const std::string& cause);

/// The first of tab, semicolon and comma that is outside quotes, or a space if none is.
char delimiter_of(std::string_view line);

/// The cells, as parts of `line`, without their quotes and blanks. A space splits at any blanks.
std::vector<std::string_view> cells_of(std::string_view line, char delimiter);

/// The runs of `text` between blanks, commas, semicolons, quotes and brackets.
std::vector<std::string_view> words_of(std::string_view text);

/// A number as a spreadsheet or NumPy may write it: `3`, `-3.0`, `3.`, `3e+00`, or `3,0`.
struct decimal {
  bool negative = false;
  bool whole = true;
  bool plain = true;    ///< it has no point and no exponent
  bool padded = false;  ///< the exponent adds zeros that were not written
  std::string digits;   ///< of the whole part, without leading zeros
};

/// Reads a word as a decimal number, or returns nothing if it is not one.
std::optional<decimal> read_decimal(std::string_view word);

/// Reads a whole number of any size, and returns it in plain digits. It fails if the number is
/// negative or may have been rounded. `what` names the number in that message.
std::string read_number(std::string_view text, const std::string& what);

/// Reads a number in plain digits, and fails unless it is from `least` to `most`. `what` names the
/// number in that message.
std::uint64_t read_number(std::string_view text, const std::string& what, std::uint64_t least,
                          std::uint64_t most);

}  // namespace cli
