#pragma once

// Cuts a row into cells, and chooses those that hold its value.

#include <boost/tokenizer.hpp>

#include "reading/settings.hpp"

namespace cli {

using cells = std::vector<std::string>;
/// The columns that hold one form of a value, in the value's order.
using form = std::vector<std::size_t>;

/// The index of the first cell with this text, or `none`.
inline std::size_t place_of(const cells& all, std::string_view text) {
  const auto found = std::ranges::find(all, text);
  return found == all.end() ? none : static_cast<std::size_t>(found - all.begin());
}

/// The cells up to the last that is filled.
inline cells without_empty_end(cells all) {
  while (!all.empty() && all.back().empty()) all.pop_back();
  return all;
}

/// The first of tab, semicolon and comma that is outside quotes, or a space if none is.
inline char delimiter_of(std::string text) {
  static const pattern quoted{R"("[^"]*+")"};
  if (has_any(text, "\"")) quoted.blank(text);
  constexpr std::string_view marks = "\t;, ";
  return marks[marks.find_first_of(text + ' ')];
}

/// The cells, without their quotes and blanks. Spaces make no empty cells.
inline cells cells_of(const std::string& text, char delimiter) {
  cells all;
  const boost::escaped_list_separator<char> separator{"", {delimiter}, "\""};
  for (const std::string& cell : boost::tokenizer{text, separator}) all.emplace_back(trimmed(cell));
  if (delimiter == ' ') std::erase(all, "");
  return all;
}

/// Makes `line` the list of these cells. Where there are several, 3,0 in one of them is a number.
inline void set_cells(row& line, cells chosen, char delimiter = ',') {
  bool all_numbers = true;
  for (std::string& cell : chosen) {
    const bool is_number = (delimiter == ';' || has_any(cell, ",")) && read_decimal(cell);
    if (is_number && chosen.size() > 1) std::ranges::replace(cell, ',', '.');
    all_numbers = all_numbers && is_number;
  }
  // Semicolons between lists part the rows of a matrix.
  line.text = boost::join(chosen, delimiter == ';' && !all_numbers ? ";" : ",");
  line.cells = chosen.size();
  line.aligned = false;
}

/// The forms of an entry, or of a rank, that a header or a JSON object has names for.
inline std::vector<form> forms_named(const row& line, const cells& names, bool of_rank) {
  static const pattern numbered{R"(^s\d++$)"};
  std::vector<form> forms;
  form symbols;
  for (std::size_t i = 0; i != names.size(); ++i) {
    const std::string& name = names[i];
    if (name[0] == 's' && !of_rank && numbered.in(name))
      symbols.push_back(place_of(names, 's' + std::to_string(symbols.size() + 1)));
    const bool names_entry = name == "entry" || name == "axes" || name == "matrix" ||
                             setting_in(name + '=').size() > name.size();
    if (of_rank ? name != "rank" : !names_entry) continue;
    if (place_of(names, name) != i) fail(line, shown(name) + " is named twice");
    forms.insert(name == "entry" ? forms.begin() : forms.end(), form{i});
  }
  if (!symbols.empty() && std::ranges::count(symbols, none) == 0)
    forms.insert(forms.begin() + (place_of(names, "entry") == none ? 0 : 1), symbols);
  return forms;
}

/// Makes `line` the value that the first form holds. It fails if another form holds another value.
inline void choose(row& line, const cells& all, const std::vector<form>& forms,
                   const request& asked) {
  const auto cells_in = [&](const form& columns) {
    cells chosen;
    for (const std::size_t i : columns) chosen.push_back(all[i]);
    return chosen;
  };
  for (const std::size_t i : forms[0]) {
    if (all[i].empty() || (forms[0].size() > 1 && has_any(all[i], " ")))
      fail(line, "cell " + std::to_string(i + 1) + (all[i].empty() ? " is empty" : " is a list"));
  }
  set_cells(line, cells_in(forms[0]));
  for (std::size_t k = 1; k != forms.size(); ++k) {
    // With a literal as the separator, GCC 12 at -O3 gives a false -Wrestrict warning here.
    const auto other = try_entry(boost::join(cells_in(forms[k]), std::string{","}), asked);
    if (!other.empty() && other != read_entry(line, asked)) fail(line, "two entries differ");
  }
}

}  // namespace cli
