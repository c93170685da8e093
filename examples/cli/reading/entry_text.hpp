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

/// Reads an entry of `order` from a row, or fails with the cause. The row may hold anything that
/// twisted::parse takes, whole numbers such as 3.0, bits run together, or a 3 x 3 matrix. If
/// `measured` is true, a matrix only has to be near a signed permutation.
std::vector<std::int8_t> read_entry(const row& given, const any_order& order,
                                    bool measured = false);

}  // namespace cli
