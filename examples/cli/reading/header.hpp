#pragma once

#include "reading/cells.hpp"

namespace cli {

/// A line that may be a header, and the columns that it chooses.
struct header {
  row line;
  char delimiter;
  cells names = without_empty_end(cells_of(boost::to_lower_copy(line.text), delimiter));
  std::vector<form> forms{};
  bool is_ours = false;  ///< whether it has a name of ours, and not just a series such as a, b, c

  /// Whether it has a name of ours, and is not a title such as "Sorted by rank".
  bool find_ours(const row& below, const request& asked) {
    static const pattern usual{R"(^((#|index|id|name|rank|entry|axes|move|position|length)?,)++$)"};
    const bool is_plainly_one = has("s1") || usual.in(boost::join(names, ",") + ',');
    const bool is_above_cells = delimiter == ' '
                                    ? fits(below) && !is_bare(below.text) && !is_title(below, asked)
                                    : fits(below) || !is_bare(below.text);
    if (!is_plainly_one && !is_above_cells) return false;
    forms = forms_named(line, names, asked.what == wanted::ranks);
    is_ours = has("rank") || !forms_named(line, names, false).empty();
    if (!is_ours || !forms.empty()) return is_ours;
    if (asked.what == wanted::ranks) fail(line, "no column is called rank");
    // Ranks with no symbols are what `list 0` writes.
    if (!find_series(below, asked))
      forms = {asked.what == wanted::mountings ? form{place_of(names, "rank")} : form{}};
    return true;
  }

  /// Whether it names a series of columns. It fails if it is a header whose names are not one.
  bool find_series(const row& below, const request& asked) {
    static const pattern not_a_name{R"((^|\n)([^\p{L}\n#]|[xyz][-+]\d)|[:=]|)" + std::string{gap}};
    static const pattern from_list{"^(rank|move|position|length)$"};
    if (names.empty()) return false;
    form series;
    for (std::size_t i = names[0] == "#" || names[0] == "index" ? 1 : 0; i != names.size(); ++i) {
      if (!names[i].empty() && !(has("rank") && from_list.in(names[i]))) series.push_back(i);
    }
    std::size_t steps = 0;
    for (std::size_t k = 1; k < series.size(); ++k) steps += follows(series[k - 1], series[k]);
    const bool has_cells = delimiter != ' ' && fits(below);
    const bool numbers_rows = has_cells && !series.empty() && series[0] != 0 &&
                              !cells_of(below.text, delimiter)[0].empty();
    const bool are_names = !not_a_name.in(boost::join(names, "\n"));
    // pandas numbers its columns from 0, and R calls a lone one x.
    const bool is_lone = series.size() == 1 && are_names && try_entry(below.text).empty();
    if (!numbers_rows || !(is_lone || (names[1] == "0" && steps + 1 == series.size()))) {
      if (is_bare(line.text) ? !is_above_numbers(below, steps)
                             : !are_names && !is_title(line, asked))
        return false;
      if (steps == 0 && (series.size() < 2 || !has_cells)) return false;
    }
    if (steps + 1 != series.size())
      fail(line, "it is not clear which columns to read; call them s1, s2, ..., entry or rank");
    forms = {series};
    return true;
  }

  /// Makes a row below the header the value that this row holds.
  void choose_from(row& given, const request& asked) const {
    const bool has_own =
        delimiter == ' ' || (forms[0].size() == names.size() && given.text.find(delimiter) == none);
    cells all = cells_of(given.text, has_own ? delimiter_of(given.text) : delimiter);
    if (all.size() < names.size()) all = cells_of(plain(given.typed), delimiter);  // a # in a name
    if (all.size() < names.size() || without_empty_end(all).size() > names.size())
      fail(given, std::to_string(all.size()) + " cells where the header has " +
                      std::to_string(names.size()));
    if (forms[0].empty() && all[place_of(names, "rank")] != "0")
      fail(given, "the header names ranks, which unrank reads, but no entry");
    if (!is_ours && names[0].empty() && is_bare(all[0]) && !read_decimal(all[0]))
      fail(given, "put the rows in order, and remove their names");
    choose(given, all, forms, asked);
  }

  /// Whether a row has as many cells as the header.
  [[nodiscard]] bool fits(const row& other) const {
    return std::ranges::any_of(std::array{other.text, other.typed}, [&](const std::string& text) {
      const cells all = cells_of(text, delimiter);
      return all.size() >= names.size() && without_empty_end(all).size() <= names.size();
    });
  }

 private:
  [[nodiscard]] bool has(const char* name) const { return place_of(names, name) != none; }

  // Axes without signs, such as x, y, z, are an entry unless numbers follow.
  [[nodiscard]] bool is_above_numbers(const row& below, std::size_t steps) const {
    if (has_any(line.text, "+-0123456789") || !is_bare(below.text)) return false;
    const bool numbers = has_any(below.text, "0123456789");
    if (numbers ? steps == 0 || delimiter != delimiter_of(below.text)
                : steps != 0 && delimiter != ' ' && has_any(below.text, "+") && fits(below))
      fail(line, "this may be a header, so remove it or sign each symbol");
    return numbers;
  }

  // Whether the name of column j is that of column i, with its letter or its number raised by one.
  [[nodiscard]] bool follows(std::size_t i, std::size_t j) const {
    static const std::string ordinals = " first second third fourth fifth sixth ";
    if (ordinals.find(' ' + names[i] + ' ' + names[j] + ' ') != none) return true;
    std::string name = names[i];
    const std::size_t at = offset_in(name, {std::ranges::mismatch(name, names[j]).in1, name.end()});
    const std::string digits = name.substr(at, std::strspn(&name[at], "0123456789")).substr(0, 4);
    if (at == name.size()) return false;
    if (digits.empty()) return name.replace(at, 1, 1, static_cast<char>(name[at] + 1)) == names[j];
    return name.replace(at, digits.size(), std::to_string(std::stoi(digits) + 1)) == names[j];
  }
};

}  // namespace cli
