#include "reading/input.hpp"

#include "reading/json.hpp"
#include "reading/table.hpp"

namespace cli {
namespace {

// Reads ahead until it is clear what kind of file this is. Returns whether it is a configuration.
bool look_ahead(lines& in, const request& asked) {
  constexpr std::size_t most_bytes = 2 << 20;
  // Another row may show that an empty cell is a lost value, or that x, y, z is a header.
  static const pattern undecided{R"(^ *+[,;\t]|[,;\t] *+$|^[^-+\d]*+$)"};
  static const pattern our_name{R"((?i)(^|[,;\t])[ "]*+(entry|axes|rank|s1)[ "]*+([,;\t]|$))"};
  bool has_code = false;  // whether a line so far could belong to a configuration
  bool has_header = false;
  for (std::size_t bytes = 0; bytes < most_bytes && !(in.joins_cells && is_at_json(in, asked));) {
    const std::optional<row> line = in.read();
    if (!line) break;
    if (in.held.empty() && table::is_blank(*line) && !asked.blank_lines_count) continue;
    const std::string& text = in.held.emplace_back(*line).text;
    bytes += std::max<std::size_t>(line->typed.size(), 100);  // so at most about 20,000 lines
    if (has_header && !table::is_blank(*line) && !our_name.in(text) && !is_title(*line, asked))
      break;
    if (asked.takes_matrices() && !setting_in(text).empty()) return true;
    if (!has_code && is_bare(text) && !undecided.in(text) && !is_unfinished(text)) break;
    has_header = has_header || (!has_code && our_name.in(text));
    has_code = has_code || has_any(text, ":=[{");
    in.joins_cells = in.joins_cells && !is_section(text);
  }
  return false;
}

void read_table(lines& in, table& rows) {
  in.joins_cells = true;
  rows.begin(in);
  table trial = rows;  // It finds a fault in the layout before any of these lines is answered.
  trial.use = [](const row& /*value*/) {};
  for (const row& line : in.held) trial.add(line);
  while (true) {
    if (in.held.empty() && !rows.open && !rows.has_columns() && is_at_json(in, rows.asked)) {
      json_reader{in.in, rows.asked, [&](const row& value) { rows.use_value(value); }}.read();
    } else if (std::optional<row> line = in.next()) {
      const bool has_labels = !rows.head && rows.last_line[1] != 0;
      if (has_labels && !setting_in(line->text).empty()) fail(*line, "this setting comes too late");
      rows.add(std::move(*line));
    } else {
      return rows.end_value();
    }
  }
}

void read_values(source& text, const request& asked, const row_visitor& use) {
  static const pattern printed{
      R"(^0,1,2\b|^ ++[^\s,]++ ++[^\s,]++( |$)|^ *+\[,?\d++,?\] ++\S|^  ++\p{L}++$)"};
  const auto use_or_quote = [&](const row& value) {
    try {
      use(value);
    } catch (const failure& error) {
      if (error.line == 0 && value.text != value.typed) fail(value, error.what());
      throw failure{error.what(), error.line != 0 ? error.line : value.number};
    }
  };
  table rows{asked, use_or_quote};
  lines in{text};
  if (look_ahead(in, asked)) return read_settings(in, asked, rows.use);
  const auto first = std::ranges::find_if_not(in.held, table::is_blank);
  const bool was_printed = first != in.held.end() && printed.in(first->text);
  try {
    read_table(in, rows);
    if (rows.has_sections && rows.last_line[0] + rows.last_line[1] == 0)
      throw failure{"there are no values"};
  } catch (const failure& error) {
    std::string cause = error.what();
    if (was_printed) cause += "; from pandas or R, use to_csv or write.csv with names s1, s2, ...";
    if (rows.has_sections) cause = "there is no axes_map or mount matrix, and " + cause;
    throw failure{cause, error.line};
  }
}

// An argument is read as a file is, but holds one value.
void read_one(const std::string& argument, const request& asked, const row_visitor& use) {
  std::vector<row> values;
  if (asked.what == wanted::bits ? !has_any(argument, "\n\t;")
                                 : asked.takes_matrices() && twisted::parse(argument)) {
    values.push_back({1, argument, plain(argument), true, words_of(argument).size()});
  } else {
    source text{argument};
    read_values(text, asked, [&](const row& value) { values.push_back(value); });
  }
  if (values.size() > 1 && asked.takes_matrices()) read_entry(values[0], asked);  // for its error
  if (values.size() != 1) throw failure{"expected one value, not " + shown(argument)};
  use(values[0]);
}

}  // namespace

bool may_name_a_file(const std::string& argument) {
  static const pattern path{R"(^(-$|\.?/[^*/])|^[^\s(=]*\.\p{L}\w++$)"};
  return !read_decimal(argument) && (path.in(argument) || access(argument.c_str(), F_OK) == 0);
}

void for_each_input(const input& from, const request& asked, output& out, const row_visitor& use) {
  if (from.arguments.empty()) {
    try {
      source text{from.path, [&] { out.flush(); }};
      return read_values(text, asked, use);
    } catch (const failure& error) {
      throw failure{error.with_line()};
    }
  }
  if (!from.path.empty()) throw failure{"give values as arguments or with --input, not both"};
  for (std::size_t i = 0; i < from.arguments.size(); ++i) {
    const std::string& argument = from.arguments[i];
    try {
      read_one(argument, asked, use);
    } catch (const failure& error) {
      std::string cause = argument.find('\n') == none ? error.what() : error.with_line();
      if (may_name_a_file(argument))
        cause = shown(argument) + " is not a value; to read a file, pass --input " + argument;
      throw failure{"argument " + std::to_string(i + 1) + ": " + cause};
    }
  }
}

}  // namespace cli
