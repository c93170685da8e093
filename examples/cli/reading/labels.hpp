#pragma once

// Takes apart a line that has a label, such as `axes_map: -z, x, -y`. docs/cli.md says when such a
// line is an entry.

#include <optional>
#include <string_view>

#include "reading/entry_text.hpp"

namespace cli {

/// The start of `name: value` or `name = value`, up to and including that mark. The name may be
/// quoted. It is empty if the line has no label.
std::string_view label_of(std::string_view line);

/// What follows the label, without a comment and without the comma or semicolon that ends a line of
/// code. An axis is not a label, because `x = -y` says something about one axis only.
std::optional<row> after_label(std::string_view line);

/// Whether the line's label is a key: one word that does not begin with a capital.
bool has_key(std::string_view line);

/// Whether the line is a label and then an entry, or a key and then axes with a mistake in them.
bool is_labelled_entry(std::string_view line);

/// Whether a line that `is_labelled_entry` could be a title too.
bool may_be_title(std::string_view line);

}  // namespace cli
