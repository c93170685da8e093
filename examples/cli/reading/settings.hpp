#pragma once

// Reads Klipper's axes_map, and the mount matrices of udev and of device trees.

#include "reading/lines.hpp"
#include "reading/titles.hpp"

namespace cli {

/// The name of such a setting, as in `ENV{ACCEL_MOUNT_MATRIX}=`, if the line has one.
inline std::string_view setting_in(std::string_view text) {
  static const pattern name{
      R"((?i)^\s*+(['"]?)(?!variable_)\w*?axes_map\1\s*+[:=])"
      R"(|(?<![^\s,;])[^\s,;]{0,99}?mount(ing)?[-_]matrix[}'"\[\]\w]*+\s*+[:=])"
      R"(|^\s*+\w*?(axes_map|mount[-_]matrix) ++(?=[-+"\d]|[xyz]\b))"};  // It has lost its mark.
  return has_any(text, "mM") && !trimmed(text).starts_with(';') ? name.find(text) : "";
}

/// Reads the first setting on the line, which may go on to others. Returns what follows it there.
inline row read_setting(row line, lines& in, const request& asked, const row_visitor& use) {
  static const pattern remark{R"(\s;)"};
  static const pattern matrix_end{R"((?<=")\s*+(;(?!\s*+"?[-\d])|,(?=\s*+\p{L})))"};
  const std::string_view name = setting_in(line.text);
  const bool is_matrix = boost::icontains(name, "matrix");
  if (!lists_columns(line.text)) std::fill_n(line.text.begin(), offset_in(line.text, name), ' ');
  while (line.later.size() < most_lines &&
         (is_matrix ? is_cut_short(line.text) : is_unfinished(line.text))) {
    const std::optional<row> next = in.next();
    const bool is_another = next && (is_section(next->text) || !label_of(next->text).empty());
    if (!next || is_another) break;  // The setting is then reported as it stands.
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

/// Fails if a line that is not to be read holds a value, or changes what a setting means.
inline void check_other(const row& line, bool in_section, bool is_indented) {
  static const pattern revoked{R"(^(@@ |-\s.*(?i:matrix)|/delete-property/ mount))"};
  const std::string_view text = trimmed(line.text);
  const std::size_t symbols = in_section || !setting_in(text).empty() ? 0 : try_entry(text).size();
  const std::size_t fewest = has_any(text, "-") ? 2 : 3;
  if (is_bare(text) || text.starts_with("{\"") ? !is_indented : symbols >= fewest)
    fail(line, "a file that sets axes_map or a mount matrix cannot have other values");
  if (revoked.in(text)) fail(line, "a setting may be removed here; give only the result");
  if (!has_any(text, ";=(") && lists_columns(text)) fail(line, "this type lists the columns");
}

/// Calls `use` for each of those settings in the rest of the input.
inline void read_settings(lines& in, const request& asked, const row_visitor& use) {
  bool in_section = false;
  int maps = 0;               // how often this section has set axes_map
  std::size_t margin = none;  // A line that is indented further goes on with some other setting.
  in.joins_cells = false;
  while (std::optional<row> line = in.next()) {
    const std::string_view text = trimmed(line->text);
    if (text.empty() || text[0] == ';') continue;
    const std::size_t indent = offset_in(line->text, text);
    check_other(*line, in_section, indent > margin);
    maps = is_section(text) ? 0 : maps + int{in_section && text.starts_with("axes_map")};
    if (maps > 1) fail(*line, "the section sets this twice");
    in_section = in_section || is_section(text) || (has_any(text, "{") && is_unfinished(text));
    if (indent <= margin || has_any(text, "=")) margin = indent;
    for (; !setting_in(line->text).empty(); margin = none)
      line = read_setting(*line, in, asked, use);
  }
}

}  // namespace cli
