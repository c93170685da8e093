#pragma once

// Pieces of a line of text: its cells, and the numbers in them.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cli {

/// Without blanks and byte-order marks at either end.
std::string_view trimmed(std::string_view text);

std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);

/// In quotes for a message: cut if long, and with anything unprintable spelt out.
std::string shown(std::string_view text);

/// Fails with the cause, the column of byte `offset`, and the line.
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
std::optional<decimal> read_decimal(std::string_view word);

/// A whole number, 0 or more, of any size, in plain digits. `what` names it in an error.
std::string read_number(std::string_view text, const std::string& what);

/// The same, within [least, most].
std::uint64_t read_number(std::string_view text, const std::string& what, std::uint64_t least,
                          std::uint64_t most);

}  // namespace cli
