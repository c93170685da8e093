#pragma once

// Reads one value, once the rest of the reader has found it.

#include <cstdint>
#include <functional>

#include "reading/text.hpp"

namespace cli {

/// A line of the input, or the lines of one value.
struct row {
  std::size_t number = 0;
  std::string typed{};       ///< for messages
  std::string text{};        ///< what is left to read, of this line and the later ones
  bool aligned = true;       ///< whether the characters of `text` are still in their columns
  std::size_t cells = 1;     ///< how many cells `text` was made from
  std::vector<row> later{};  ///< the value's other lines

  /// Adds another line of the same value.
  void append(const row& line) { text += '\n' + later.emplace_back(line).text; }
};

using row_visitor = std::function<void(const row&)>;

/// What a command reads. A mounting is an entry or a rank.
enum class wanted : std::uint8_t { entries, mountings, bits, ranks };

/// What a command expects of its input.
struct request {
  wanted what = wanted::entries;
  bool measured = false;           ///< whether a matrix need only be near a mounting
  bool blank_lines_count = false;  ///< whether a blank line is a value, as it is for n = 0
  std::string ranks = "0";         ///< how many ranks there are to choose from

  [[nodiscard]] bool takes_matrices() const { return what <= wanted::mountings; }
};

/// Throws a failure that quotes the line. It gives the column of `text[position]`, if it can.
[[noreturn]] void fail(const row& given, const std::string& cause, std::size_t position = none);
/// The start of `name: value` or `name = value`, with that mark. An axis is not a label.
std::string_view label_of(std::string_view text);
/// Whether `text` has the form of a 3 x 3 matrix, whatever its numbers are.
bool has_nine_numbers(std::string_view text);
/// Whether `text` names a type, such as `glm::mat3`, that lists a matrix by columns.
bool lists_columns(std::string_view text);
/// Whether `text` is the start of a matrix, and more must follow.
bool is_cut_short(std::string_view text);
/// Whether a value goes on to the next line: a bracket is open, or a matrix is not yet complete.
/// With `measured`, any three numbers may be a row of one.
bool is_unfinished(std::string_view text, bool measured = false);
/// Reads bits, symbols or a 3 x 3 matrix, or fails with the cause.
std::vector<std::int8_t> read_entry(const row& given, const request& asked);
/// Like `read_entry`, but it returns no symbols in place of failing.
std::vector<std::int8_t> try_entry(std::string_view text, const request& asked = {});

}  // namespace cli
