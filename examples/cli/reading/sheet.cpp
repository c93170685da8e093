#include "reading/sheet.hpp"

#include <algorithm>
#include <utility>

#include "any_order.hpp"
#include "failure.hpp"
#include "reading/headings.hpp"
#include "reading/json.hpp"
#include "reading/labels.hpp"
#include "reading/text.hpp"

namespace cli {
namespace {

using std::to_string;

constexpr std::size_t none = std::string_view::npos;
// After this many lines without a value, the input is taken to have none.
constexpr std::size_t most_headings = 100;

[[noreturn]] void fail(std::size_t number, const std::string& cause) {
  throw failure{at_line(number, cause)};
}

[[noreturn]] void fail_as_doubtful(std::size_t number, std::string_view line) {
  fail(number,
       shown(line) + " may be a heading or a row with a bad value; mend it, or begin it with '# '");
}

void skip(std::size_t number, std::string_view line, const std::string& as) {
  note(at_line(number, "skipped " + shown(line) + " as " + as));
}

// The line without the move that `list --changes` puts after a tab.
std::string_view without_change(std::string_view line) {
  const std::size_t tab = line.rfind('\t');
  if (tab == none) return line;
  const std::vector<std::string_view> words = words_of(line.substr(tab));
  const bool is_change = words.size() == 3 && is_among(words[0], move_names);
  return is_change ? line.substr(0, tab) : line;
}

// The delimiter that the line declares, if it is Excel's `sep=;`, with or without quotes.
std::optional<char> declared_delimiter(std::string_view line) {
  constexpr std::string_view prefix = "sep=";
  const std::string_view text = trimmed(line);
  const std::string_view bare = text.substr(text.starts_with('"') ? 1 : 0);
  const std::size_t longest = prefix.size() + 3;  // the delimiter, and two quotes
  if (!lower_case(bare).starts_with(prefix) || text.size() > longest) return std::nullopt;
  if (bare.size() > prefix.size()) return bare[prefix.size()];
  return line.back() == '\t' ? '\t' : ' ';  // The delimiter is a blank, and was trimmed.
}

// The index of the first column with this name, in any case.
std::optional<std::size_t> column_named(const row& header, const std::string& name) {
  for (std::size_t i = 0; i < header.cells.size(); ++i) {
    if (lower_case(header.cells[i]) == name) return i;
  }
  return std::nullopt;
}

// The columns s1, s2, ... in that order. There are none if a number is missing or repeated.
std::vector<std::size_t> symbol_columns(const row& header) {
  std::vector<std::size_t> chosen;
  while (const auto next = column_named(header, 's' + to_string(chosen.size() + 1)))
    chosen.push_back(*next);
  const auto numbered = std::ranges::count_if(header.cells, [](std::string_view name) {
    return name.size() > 1 && (name[0] == 's' || name[0] == 'S') &&
           name.find_first_not_of("0123456789", 1) == none;
  });
  if (static_cast<std::size_t>(numbered) != chosen.size()) chosen.clear();
  return chosen;
}

// The columns that hold the wanted value, if the header's names tell: one called `entry` or `rank`,
// or those that `list --format csv` writes. The list may be empty, as it is for n = 0.
std::optional<std::vector<std::size_t>> named_columns(const row& header, wanted what) {
  if (const auto only = column_named(header, what == wanted::ranks ? "rank" : "entry"))
    return std::vector{*only};
  if (what == wanted::ranks) return std::nullopt;
  std::vector<std::size_t> chosen = symbol_columns(header);
  if (!chosen.empty()) return chosen;
  // Beside a column of ranks, the symbols are in the columns that `list` would not call otherwise.
  if (!column_named(header, "rank")) return std::nullopt;
  for (std::size_t i = 0; i < header.cells.size(); ++i) {
    if (!is_among(header.cells[i], {"", "rank", "move", "position", "length"})) chosen.push_back(i);
  }
  return chosen;
}

}  // namespace

row sheet::cut(std::string_view line) const {
  line = without_change(line);
  // A comma in brackets is part of a list.
  if (!delimiter_ && trimmed(line).find_first_of("[({") == 0) return {line, {trimmed(line)}};
  return delimiter_ ? row{line, cells_of(line, *delimiter_), *delimiter_} : row_of(line);
}

void sheet::add(std::size_t number, std::string_view line) {
  const std::string_view text = trimmed(line);
  // A spreadsheet saves a blank row as its separators.
  if (text.find_first_not_of(",; \t\"") == none) return;
  const bool is_disabled_setting = in_section_ && text.starts_with('#') && has_key(text.substr(1));
  if (is_comment(text) || is_disabled_setting) return skip(number, line, "a comment");
  if (text.starts_with('{') && text.find(':') != none) return add_json(number, line);
  if (is_section(text) && (!begun_ || in_section_)) {
    in_section_ = true;
    return skip(number, line, "the name of a section");
  }
  if (!label_of(text).empty() && !has_several_columns()) {
    if (what_ == wanted::entries && is_labelled_entry(text)) return add_labelled(number, line);
    if (in_section_ && is_heading(cut(line)))
      return skip(number, line, "a setting that is not an entry");
  }
  if (!begun_) return add_before_values(number, line);
  if (!header_.empty() && text == header_) return skip(number, line, "the header again");
  add_values(number, cut(line));
}

// The line may be another heading, or the first row of values.
void sheet::add_before_values(std::size_t number, std::string_view line) {
  if (const std::optional<char> declared = declared_delimiter(line)) {
    delimiter_ = declared;
    return;
  }
  const std::string_view text = trimmed(line);
  if (text.size() > 1 && text.find_first_not_of("-= \t") == none && !headings_.empty()) {
    return skip(number, line, "a rule");
  }
  const row here = cut(line);
  if (is_heading(here) && !is_after_header()) return hold({number, std::string{line}, false});
  begin_values(here);
  add_values(number, cut(line));
}

bool sheet::is_after_header() const {
  return !headings_.empty() && !headings_.back().is_labelled_entry &&
         is_last_heading(cut(headings_.back().text));
}

void sheet::hold(held_line line) {
  headings_.push_back(std::move(line));
  if (headings_.size() > most_headings) finish();
}

// A labelled entry that could be a title waits with the headings. A header, or a value without a
// label, then shows that it was one.
void sheet::add_labelled(std::size_t number, std::string_view line) {
  const bool is_doubtful = may_be_title(line);
  const bool is_a_setting = in_section_ && has_key(line);
  if (is_doubtful && !is_a_setting && !begun_ && !is_after_header())
    return hold({number, std::string{line}, true});
  add_whole(number, line);
  if (is_doubtful)
    note(at_line(number, "read " + shown(line) + " as an entry, though it could be a title"));
}

// Takes the values to begin at the first held entry that has a key or, if `keyed` is false, at the
// first that has another label.
void sheet::read_held_entries(bool keyed) {
  const auto first = std::ranges::find_if(headings_, [&](const held_line& held) {
    return held.is_labelled_entry && has_key(held.text) == keyed;
  });
  if (first == headings_.end()) return;
  const std::vector<held_line> values(first, headings_.end());
  headings_.erase(first, headings_.end());
  begin_values({values[0].text, {values[0].text}});
  for (const held_line& held : values) add(held.number, held.text);
}

void sheet::finish() {
  if (!begun_ && headings_.empty() && in_section_)
    throw failure{"there are no values in the input, only sections and their settings"};
  if (begun_ || headings_.empty()) return;
  const held_line last = headings_.back();
  // A header of ours with no rows is an empty listing. Anything else was meant as a value.
  if (has_named_columns()) return begin_values(cut(last.text));
  if (last.is_labelled_entry && headings_.size() == 1) {  // Alone, it is the title of nothing.
    headings_.clear();
    return add_whole(last.number, last.text);
  }
  read_held_entries(true);
  read_held_entries(false);
  if (begun_) return;
  headings_.pop_back();
  if (!headings_.empty() && !may_name_axes(cut(last.text))) {
    fail(headings_[0].number,
         "there are no values in the input, only words such as " + shown(headings_[0].text));
  }
  begin_values(cut(last.text));
  add_values(last.number, cut(last.text));
}

bool sheet::has_named_columns() const {
  if (begun_) return columns_.has_value();
  return !headings_.empty() && named_columns(cut(headings_.back().text), what_);
}

// If a header chooses among several columns, a colon in a row is just part of some cell.
bool sheet::has_several_columns() const {
  if (!has_named_columns()) return false;
  return (begun_ ? width_ : cut(headings_.back().text).cells.size()) > 1;
}

void sheet::add_whole(std::size_t number, std::string_view text) {
  if (!begun_ && !is_after_header() && !label_of(text).empty()) read_held_entries(true);
  if (!begun_) begin_values({text, {text}});
  use_(number, {text, {text}});
}

void sheet::add_json(std::size_t number, std::string_view line) {
  if (!begun_) begin_values({line, {line}});
  std::string_view value;
  try {
    value = json_member(line, what_ == wanted::entries ? "entry" : "rank");
  } catch (const failure& error) {
    fail(number, error.what());
  }
  use_(number, {line, {value}});
}

// The first row of values shows what the lines above it were. Only the last can be a header.
void sheet::begin_values(const row& first) {
  begun_ = true;
  for (const held_line& held : headings_) {
    if (held.is_labelled_entry) {
      skip(held.number, held.text, "a title, though it could be an entry");
      continue;
    }
    if (has_formula_for_axis(cut(held.text), first)) fail_as_doubtful(held.number, held.text);
    if (&held == &headings_.back()) {
      judge_last_heading(held, first);
    } else {
      skip(held.number, held.text, "a title");
    }
  }
  headings_.clear();
}

void sheet::judge_last_heading(const held_line& held, const row& first) {
  const row heading = cut(held.text);
  // Above other rows of axes, x,y,z is an entry like them.
  if (may_name_axes(heading) && is_all_axes(first)) return add_values(held.number, heading);
  if (!is_last_heading(heading) && may_be_damaged(heading, first))
    fail_as_doubtful(held.number, held.text);
  const bool same_width = heading.cells.size() == first.cells.size();
  if (!same_width && filled(heading).size() != heading.cells.size())
    return skip(held.number, held.text, "a title");

  header_ = trimmed(held.text);
  if (auto named = named_columns(heading, what_)) {
    columns_ = std::move(named);
    width_ = heading.cells.size();
    if (heading.delimiter != ' ') delimiter_ = heading.delimiter;
    return;
  }
  if (same_width) width_ = heading.cells.size();
  if (width_ == 0) return skip(held.number, held.text, "a title");
  skip(held.number, held.text,
       may_name_axes(heading) ? "a header, though it could be an entry" : "a header");
  // R and pandas number their rows in a column with no name.
  if (width_ > 1 && is_among(heading.cells[0], {"", "#", "index"}) && !first.cells[0].empty()) {
    note(at_line(held.number, "skipped the first column as row numbers"));
    columns_.emplace();
    for (std::size_t column = 1; column < width_; ++column) columns_->push_back(column);
  }
}

void sheet::keep_chosen_columns(std::size_t number, row& values) {
  if (width_ == 1 && columns_->size() == 1) return;  // The one column is the whole line.
  if (values.cells.size() != width_) {
    fail(number, "it has " + to_string(values.cells.size()) + " cells where the header has " +
                     to_string(width_) + ": " + shown(values.text));
  }
  std::vector<std::string_view> kept;
  for (const std::size_t column : *columns_) {
    if (values.cells[column].empty())
      fail(number, "cell " + to_string(column + 1) + " is empty in " + shown(values.text));
    kept.push_back(values.cells[column]);
  }
  values.cells = kept;
}

// Records which cells are expected to be filled: those that the header has, or else the first row.
void sheet::learn_layout(const row& first) {
  const row model = width_ > 1 ? cut(header_) : first;
  // The header was trimmed, and may have lost tabs on its left. The row stands in for those cells.
  for (std::size_t i = model.cells.size(); i < width_; ++i)
    filled_.push_back(!first.cells[filled_.size()].empty());
  for (const std::string_view cell : model.cells) filled_.push_back(!cell.empty());
  margin_ = static_cast<std::size_t>(std::ranges::find(filled_, true) - filled_.begin());
}

// An empty cell is a margin if the header or the first row has it too, and otherwise a lost value.
void sheet::check_for_gaps(std::size_t number, const row& values) {
  if (filled_.empty()) learn_layout(values);
  if (values.cells.size() != filled_.size()) return;
  for (std::size_t i = 0; i < filled_.size(); ++i) {
    const auto cell = [i] { return "cell " + to_string(i + 1); };
    if (i < margin_ && !values.cells[i].empty()) {
      fail(number,
           cell() +
               " was empty in the rows above, so they lack a value or this has one too many: " +
               shown(values.text));
    }
    if (!filled_[i] || !values.cells[i].empty()) continue;
    const bool at_the_end =
        std::all_of(values.cells.begin() + static_cast<std::ptrdiff_t>(i), values.cells.end(),
                    [](std::string_view text) { return text.empty(); });
    if (!at_the_end || width_ > 1) fail(number, cell() + " is empty in " + shown(values.text));
    if (noted_short_row_) return;
    noted_short_row_ = true;
    return note(at_line(
        number, "read " + shown(values.text) + " as a shorter entry, for its last cell is empty"));
  }
}

void sheet::add_values(std::size_t number, row values) {
  if (columns_) {
    keep_chosen_columns(number, values);
  } else {
    check_for_gaps(number, values);
    auto& cells = values.cells;
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    for (std::size_t i = 0; i < margin_ && !cells.empty() && cells[0].empty(); ++i)
      cells.erase(cells.begin());
  }
  use_(number, values);
}

}  // namespace cli
