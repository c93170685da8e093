#pragma once

// One function for each command of the program. docs/cli.md describes them for users.

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "any_order.hpp"
#include "reading/input.hpp"
#include "writing/output.hpp"

namespace cli {

struct list_options {
  std::string format = "text";
  std::string from = "0";
  std::uint64_t count = std::numeric_limits<std::uint64_t>::max();
  bool changes = false;
};

struct emit_options {
  std::string name = "twisted_table";
  bool packed = false;
  bool progmem = false;
  bool rotations = false;
  bool twists = false;
  bool apply = false;
  bool arduino = false;  ///< whether Arduino.h gives PROGMEM, as it does on every board
};

enum class ruler_form : std::uint8_t { unsigned_terms, signed_terms, gray_code };

/// Writes the entries of an order, one to a line.
void list(const any_order& order, std::size_t n, const list_options& options, output& out);
/// Writes the rank of each entry in the input. If `n` is given, each must have that many symbols.
void rank(const any_order& order, std::optional<std::size_t> n, input entries, output& out);
/// Writes the entry at each rank in the input.
void unrank(const any_order& order, std::size_t n, const input& ranks, output& out);
/// Writes the ruler sequence for the bases, or the Gray code that it describes.
void ruler(const std::vector<std::string>& bases, ruler_form form, output& out);
/// Writes an order as a C99 header.
void emit(const any_order& order, std::size_t n, const emit_options& options, output& out);
/// Writes an order as an Arduino library in `folder`, which must be new or empty.
void emit_arduino(const any_order& order, std::size_t n, const emit_options& options,
                  const std::string& folder);
/// Writes each mounting in the input in all of its forms. With `measured`, a matrix need only be
/// near one.
void convert(input mountings, bool measured, bool as_json, output& out);
/// Draws an order as ribbons, in SVG.
void draw(const any_order& order, std::size_t n, output& out);

/// Reads an argument in plain digits, and fails unless it is from `least` to `most`. `what` names
/// the number in that message.
std::uint64_t read_argument(std::string_view text, const std::string& what, std::uint64_t least,
                            std::uint64_t most);
/// Refuses a name that is not a C identifier.
void check_name(const std::string& name);

}  // namespace cli
