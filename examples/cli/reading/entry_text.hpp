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

/// The whole of `text`, cut at its own delimiter.
row row_of(std::string_view text);

/// Whether a word is axis letters, with or without signs.
bool is_axes(std::string_view word);

/// An entry of `order`: as twisted::parse takes it, with any whole numbers, as bits run together,
/// or as a 3 x 3 matrix, which if `measured` need only be near.
std::vector<std::int8_t> read_entry(const row& given, const any_order& order,
                                    bool measured = false);

}  // namespace cli
