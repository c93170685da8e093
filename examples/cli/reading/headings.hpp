#pragma once

// Tells titles, headers and comments from rows of values, good or damaged.

#include <string_view>

#include "reading/entry_text.hpp"

namespace cli {

/// Whether `word`, in any case, is one of `words`, which are in lower case.
bool is_among(std::string_view word, std::initializer_list<std::string_view> words);

/// The cells that are not empty or, if there is just one, its words.
std::vector<std::string_view> filled(const row& line);

bool is_comment(std::string_view line);
bool is_all_axes(const row& line);
bool may_name_axes(const row& line);
bool is_heading(const row& line);
bool is_last_heading(const row& heading);
bool may_be_damaged(const row& heading, const row& below);

}  // namespace cli
