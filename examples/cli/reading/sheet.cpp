#include "reading/sheet.hpp"

#include <algorithm>
#include <utility>

#include "failure.hpp"
#include "reading/headings.hpp"
#include "reading/text.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;
using std::to_string;

constexpr std::size_t none = std::string_view::npos;
constexpr std::size_t most_headings = 100;

[[noreturn]] void fail(std::size_t number, const std::string& cause) {
  throw failure{at_line(number, cause)};
}

void skip(std::size_t number, std::string_view line, const std::string& as) {
  note(at_line(number, "skipped " + shown(line) + " as " + as));
}

// Where a key stands in a JSON object itself, and not in one that that holds.
std::vector<std::size_t> outermost(std::string_view object, std::string_view key) {
  std::vector<std::size_t> found;
  int depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < object.size(); ++at) {
    const std::string_view rest = object.substr(at);
    if (!quoted && depth == 1 && rest.starts_with(key) &&
        trimmed(rest.substr(key.size())).starts_with(':'))
      found.push_back(at);
    quoted ^= rest[0] == '"';
    if (quoted && rest[0] == '\\') ++at;
    if (!quoted) depth += rest[0] == '{' ? 1 : rest[0] == '}' ? -1 : 0;
  }
  return found;
}

// What `list --changes` puts after a tab.
std::string_view without_change(std::string_view line) {
  const std::size_t tab = line.rfind('\t');
  if (tab == none) return line;
  const std::vector<std::string_view> words = words_of(line.substr(tab));
  const bool is_change =
      words.size() == 3 && is_among(words[0], {"twist", "reverse", "rotate", "complement"});
  return is_change ? line.substr(0, tab) : line;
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
  if (is_comment(text)) return skip(number, line, "a comment");
  if (text.starts_with('{') && text.find(':') != none) return add_json(number, line);
  if (begun_) {
    if (!header_.empty() && text == header_) return skip(number, line, "the header again");
    return add_values(number, cut(line));
  }

  const std::string_view bare = text.substr(text.starts_with('"') ? 1 : 0);
  if (lower_case(bare).starts_with("sep=") && text.size() <= 7) {
    delimiter_ = bare.size() > 4 ? bare[4] : line.back() == '\t' ? '\t' : ' ';
    return;
  }
  if (text.size() > 1 && text.find_first_not_of("-= \t") == none && !headings_.empty()) {
    return skip(number, line, "a rule");
  }
  const row here = cut(line);
  const bool after_header = !headings_.empty() && is_last_heading(cut(headings_.back().text));
  if (is_heading(here) && !after_header) {
    if (headings_.size() == most_headings) finish();
    headings_.push_back({number, std::string{line}});
    return;
  }
  begin_values(here);
  add_values(number, cut(line));
}

void sheet::finish() {
  if (begun_ || headings_.empty()) return;
  const held_line last = headings_.back();
  // A header of ours with no rows is an empty listing. Anything else was meant for a value.
  if (choose_named_columns(cut(last.text))) return;
  headings_.pop_back();
  if (!headings_.empty() && !may_name_axes(cut(last.text))) {
    fail(headings_[0].number,
         "there are no values in the input, only words such as " + shown(headings_[0].text));
  }
  begin_values(cut(last.text));
  add_values(last.number, cut(last.text));
}

void sheet::add_whole(std::size_t number, std::string_view text) {
  if (!begun_) begin_values({text, {text}});
  use_(number, {text, {text}});
}

// `list --format jsonl` and `convert --format json` write one object to a line.
void sheet::add_json(std::size_t number, std::string_view line) {
  if (!begun_) begin_values({line, {line}});
  const std::string key = what_ == wanted::entries ? "\"entry\"" : "\"rank\"";
  const std::vector<std::size_t> found = outermost(line, key);
  std::string_view value = found.size() != 1 ? ""sv : trimmed(line.substr(found[0] + key.size()));
  if (!value.starts_with(':') || !value.ends_with('}')) {
    fail(number, "expected one JSON object with one " + key + ", not " + shown(line));
  }
  value = trimmed(value.substr(1));
  if (value.starts_with('[')) {
    value = value.substr(0, value.find(']') + 1);
  } else if (value.starts_with('"')) {
    value = value.substr(1, value.find('"', 1) - 1);
  } else {
    value = value.substr(0, value.find_first_of(",}"));
  }
  if (value.empty()) fail(number, "the " + key + " is cut short or empty in " + shown(line));
  use_(number, {line, {value}});
}

void sheet::begin_values(const row& first) {
  begun_ = true;
  for (const held_line& held : headings_) {
    const row heading = cut(held.text);
    if (&held != &headings_.back()) {
      skip(held.number, held.text, "a title");
    } else if (may_name_axes(heading) && is_all_axes(first)) {
      add_values(held.number, heading);
    } else if (!is_last_heading(heading) && may_be_damaged(heading, first)) {
      fail(held.number,
           shown(held.text) +
               " may be a heading or a row with a bad value; mend it, or begin it with '# '");
    } else if (heading.cells.size() != first.cells.size() &&
               filled(heading).size() != heading.cells.size()) {
      skip(held.number, held.text, "a title");
    } else {
      header_ = trimmed(held.text);
      const bool named = choose_named_columns(heading);
      if (named && heading.delimiter != ' ') delimiter_ = heading.delimiter;
      if (named || heading.cells.size() == first.cells.size()) width_ = heading.cells.size();
      if (!named) {
        skip(held.number, held.text,
             width_ == 0              ? "a title"
             : may_name_axes(heading) ? "a header, though it could be an entry"
                                      : "a header");
      }
      // R and pandas number their rows in a column with no name.
      if (!named && width_ > 1 && is_among(heading.cells[0], {"", "#", "index"}) &&
          !first.cells[0].empty()) {
        note(at_line(held.number, "skipped the first column as row numbers"));
        columns_.emplace();
        for (std::size_t column = 1; column < width_; ++column) columns_->push_back(column);
      }
    }
  }
  headings_.clear();
}

// The columns that `list --format csv` writes, or one called `entry`.
bool sheet::choose_named_columns(const row& header) {
  const auto column = [&](const std::string& name) -> std::optional<std::size_t> {
    for (std::size_t i = 0; i < header.cells.size(); ++i) {
      if (lower_case(header.cells[i]) == name) return i;
    }
    return std::nullopt;
  };
  std::vector<std::size_t> chosen;
  if (const auto only = column(what_ == wanted::ranks ? "rank" : "entry")) {
    chosen.push_back(*only);
  } else if (what_ == wanted::entries) {
    while (const auto next = column('s' + to_string(chosen.size() + 1))) chosen.push_back(*next);
    const auto numbered =
        std::count_if(header.cells.begin(), header.cells.end(), [](std::string_view name) {
          return name.size() > 1 && (name[0] | 0x20) == 's' &&
                 name.find_first_not_of("0123456789", 1) == none;
        });
    if (static_cast<std::size_t>(numbered) != chosen.size()) chosen.clear();
    if (chosen.empty() && column("rank")) {
      for (std::size_t i = 0; i < header.cells.size(); ++i) {
        if (!is_among(header.cells[i], {"", "rank", "move", "position", "length"}))
          chosen.push_back(i);
      }
    }
  }
  if (chosen.empty() && !column("rank")) return false;
  columns_ = chosen;
  return true;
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

// An empty cell is a margin if the header or the first row has it too, and otherwise a lost value.
void sheet::check_for_gaps(std::size_t number, const row& values) {
  if (filled_.empty()) {
    const row model = width_ > 1 ? cut(header_) : values;
    // The header was trimmed, and may have lost tabs on its left.
    for (std::size_t i = model.cells.size(); i < width_; ++i)
      filled_.push_back(!values.cells[filled_.size()].empty());
    for (const std::string_view cell : model.cells) filled_.push_back(!cell.empty());
    margin_ =
        static_cast<std::size_t>(std::find(filled_.begin(), filled_.end(), true) - filled_.begin());
  }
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
    if (std::exchange(noted_short_row_, true)) return;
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
