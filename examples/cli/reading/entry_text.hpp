#pragma once

// Reads one entry.

#include <cstdint>
#include <string_view>
#include <vector>

#include "any_order.hpp"

namespace cli {

/// A line or an argument, and the cells of it that hold the value.
struct row {
  std::string_view text;
  std::vector<std::string_view> cells;  ///< parts of `text`, in the value's order
  char delimiter = ' ';
};

/// Splits `text` into cells, at whichever delimiter it seems to use.
row row_of(std::string_view text);

/// Whether a word is axis letters, with or without signs.
bool is_axes(std::string_view word);

/// The number of symbols in a row that holds a signed permutation, and 0 for any other row.
std::size_t count_symbols(const row& given);

/// What the reader of an entry is looking for.
enum class expecting : std::uint8_t {
  any_entry,
  mounting,          ///< an entry of three symbols, so more numbers than that are a matrix
  measured_mounting  ///< a mounting whose matrix only has to be near a signed permutation
};

/// Reads an entry of `order` from a row, or fails with the cause. The row may hold anything that
/// twisted::parse takes, whole numbers such as 3.0, bits run together, or a 3 x 3 matrix.
std::vector<std::int8_t> read_entry(const row& given, const any_order& order,
                                    expecting what = expecting::any_entry);

}  // namespace cli
