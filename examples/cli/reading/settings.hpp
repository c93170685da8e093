#pragma once

// Reads Klipper's axes_map, and the mount matrices of udev and of device trees.

#include "reading/lines.hpp"
#include "reading/titles.hpp"

namespace cli {

/// The name of such a setting, as in `ENV{ACCEL_MOUNT_MATRIX}=`, if the line has one.
inline std::string_view setting_in(std::string_view text) {
  static const pattern name{
      R"((?i)^\s*+(['"]?)axes_map\1\s*+[:=])"
      R"(|(?<![^\s,;])[^\s,;]{0,99}?mount(ing)?[-_]matrix[}'"\[\]\d]*+\s*+[:=])"};
  return has_any(text, ":=") && !trimmed(text).starts_with(';') ? name.find(text) : "";
}

/// Reads the first setting on the line, which may go on to others. Returns what follows it there.
inline row read_setting(row line, lines& in, const request& asked, const row_visitor& use) {
  static const pattern remark{R"(\s;)"};
  static const pattern matrix_end{R"((?<=")\s*+(;(?!\s*+"?[-\d])|,(?=\s*+\p{L})))"};
  const auto error = [&] {
    const auto p = twisted::parse_matrix<3>(line.text);
    return p ? twisted::input_error{} : p.error();
  };
  const std::string_view name = setting_in(line.text);
  const bool is_matrix = boost::icontains(name, "matrix");
  if (error().cause != twisted::cause::listed_by_columns)
    std::fill_n(line.text.begin(), offset_in(line.text, name), ' ');
  while (line.later.size() < most_lines &&
         (is_matrix ? error().position == line.text.size() : is_unfinished(line.text))) {
    const std::optional<row> next = in.next();
    if (!next) break;
    if (!trimmed(next->text).empty()) line.append(*next);
  }
  const std::string_view end = (is_matrix ? matrix_end : remark).find(line.text);
  const std::size_t size = end.empty() ? line.text.size() : offset_in(line.text, end);
  const row& last = line.later.empty() ? line : line.later.back();
  row rest{last.number, last.typed, is_matrix ? line.text.substr(size + end.size()) : "", false};
  line.text.resize(size);
  if (read_entry(line, asked).size() != 3) fail(line, "expected three axes");
  use(line);
  return rest;
}

/// Calls `use` for each of those settings in the rest of the input.
inline void read_settings(lines& in, const request& asked, const row_visitor& use) {
  in.joins_cells = false;
  bool in_section = false;
  std::size_t margin = none;  // A line that is indented further goes on with some other setting.
  while (std::optional<row> line = in.next()) {
    const std::string_view text = trimmed(line->text);
    if (text.empty() || text[0] == ';') continue;
    const std::size_t indent = offset_in(line->text, text);
    in_section = in_section || is_section(text) || has_any(text, "{");
    if (is_bare(text) ? indent <= margin
                      : !in_section && setting_in(text).empty() && try_entry(text).size() >= 3)
      fail(*line, "a file that sets axes_map or a mount matrix cannot have other values");
    if (indent <= margin || has_any(text, "=")) margin = indent;
    for (; !setting_in(line->text).empty(); margin = none)
      line = read_setting(*line, in, asked, use);
  }
}

}  // namespace cli
