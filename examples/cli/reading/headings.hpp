#pragma once

// Tells titles, headers and comments from rows of values, good or damaged.

#include <string_view>

#include "reading/entry_text.hpp"

namespace cli {

/// Whether `word`, in any case, is one of `words`, which are in lower case.
bool is_among(std::string_view word, std::initializer_list<std::string_view> words);

/// Whether a word is what some program writes for a missing value, such as NaN or #REF!.
bool is_gap(std::string_view word);

/// The number of letters in the line that are x, y or z, in either case.
std::ptrdiff_t axis_letters_in(const row& line);

/// The cells that are not empty or, if there is just one, its words.
std::vector<std::string_view> filled(const row& line);

/// Whether the line is a comment, such as `# written by hand`.
bool is_comment(std::string_view line);

/// Returns the text up to a # that begins a comment, without blanks at either end.
std::string_view without_comment(std::string_view text);

/// Whether the line is a name in brackets, which begins a section of a configuration file. A
/// comment may follow it.
bool is_section(std::string_view line);

/// Whether the line opens or closes a block of code in Markdown, and holds no more than that.
bool is_code_fence(std::string_view line);

/// Whether the line holds axis letters and nothing else.
bool is_all_axes(const row& line);

/// Whether the line is axis letters without signs. `x,y,z` is an entry, but also a common header.
bool may_name_axes(const row& line);

/// Whether the line may be a title or a header: at most half of its words look like values.
bool is_heading(const row& line);

/// Whether the heading names columns of values, so that no further heading can follow it.
bool is_last_heading(const row& heading);

/// Whether the heading is really a row of axes with a formula among them, as in `x,y,z+1/2`.
bool has_formula_for_axis(const row& heading, const row& below);

/// Whether the heading may really be a damaged row: it has as many words as the row below it, and
/// one of them belongs in such a row.
bool may_be_damaged(const row& heading, const row& below);

}  // namespace cli
