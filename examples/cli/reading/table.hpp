#pragma once

#include "any_order.hpp"
#include "reading/header.hpp"

namespace cli {

/// Reads a file that is not a configuration: titles, perhaps a header, and then rows of values.
struct table {
  request asked;
  row_visitor use;
  char delimiter = 0;  ///< if the file has said which
  std::optional<header> head{};
  bool has_sections = false;
  std::vector<std::optional<bool>> filled{};  ///< whether each column has been, so far
  std::optional<row> open{};                  ///< a value that goes on to the next line
  std::size_t last_line[2]{};                 ///< of a value without a label, and of one with

  /// Whether a line has nothing to read. A spreadsheet saves a blank row as its separators.
  static bool is_blank(const row& line) { return line.text.find_first_not_of(",; \t\"") == none; }

  /// Finds the header, if there is one, and removes it and the titles from the lines that are held.
  void begin(lines& in) {
    static const pattern declaration{R"((?i)(?<=^"?sep=).(?="?[\s,;]*+$))"};
    static const pattern rule{R"(^\s*+[-=_*][-=_*\s]++$)"};
    static const pattern heading{R"(^\s*+\p{Lu}[^:=]*+[:=][^-+0]*+$)"};
    std::vector<row> top;  // the lines up to the first that is surely a value
    for (row& line : in.held) {
      const bool declares = top.empty() && declaration.in(line.text);
      if (declares) delimiter = declaration.find(line.text)[0];
      if (declares || rule.in(line.text)) line = {line.number, "# "};
      if (!is_blank(line)) top.push_back(line);
      if (top.size() == 1 && line.text.starts_with(",0")) continue;  // It may be pandas' header.
      if (is_bare(line.text) && has_any(line.text, "+-0123456789")) break;
    }
    std::size_t skipped = find_our_header(top);
    if (!head) skipped = count_titles(top);
    if (!head && in.ended && top.size() > 1 && skipped == top.size())
      fail(top[0], "there are no values in the input, only words");
    if (!head && in.ended && top.size() == 1) {  // Alone, it is the title of nothing.
      skipped = 0;
      if (heading.in(top[0].text) && !try_entry(top[0].text).empty())
        fail(top[0], "this may be a title, so sign each symbol");
    }
    while (skipped != 0 && !in.held.empty() && in.held[0].number <= top[skipped - 1].number)
      in.next();
  }

  /// Takes the next line after those.
  void add(row line) {
    static const pattern no_row{R"(^\s*+(#++|//)\s|^[\s,;"]++$)"};
    if (asked.blank_lines_count && trimmed(line.typed).empty()) return use(line);
    if (has_columns() && is_blank(line) && !no_row.in(line.typed + ' ') && head->fits(line))
      fail(line, "this may be a row or a comment; quote its first cell, or write '# '");
    if (is_blank(line) || (head && trimmed(line.text) == trimmed(head->line.text))) return;
    if (has_sections && !open) {  // There, only a minus shows that a setting is meant as an entry.
      if (trimmed(line.text)[0] == ';' || is_section(line.text) || is_title(line, asked)) return;
      if (!label_of(line.text).empty() && !has_any(line.text, "-"))
        fail(line, "this may be some other setting");
    }
    if (has_columns()) head->choose_from(line, asked);
    if (has_columns() && head->is_ours) return use(line);
    if (!has_columns() && (delimiter != 0 || has_any(line.text, ",;\t\""))) cut(line);
    join(std::move(line));
  }

  /// Takes a value, or a part of one.
  void join(row line) {
    if (open) open->append(line);
    if (!open) open = std::move(line);
    const bool measured = asked.measured && !(head && head->is_ours) &&
                          (label_of(open->text).empty() || try_entry(open->text).empty());
    const bool may_go_on = asked.takes_matrices() && open->later.size() < most_lines;
    if (!may_go_on || !is_unfinished(open->text, measured)) end_value();
  }

  /// Passes on the value that is open, complete or not.
  void end_value() {
    if (open) use_value(*std::exchange(open, std::nullopt));
  }

  /// Passes on a value, unless only some entries have a label. A matrix may always have a name.
  void use_value(const row& value) {
    const bool has_label = !label_of(value.text).empty();
    if (!has_label) last_line[0] = value.number;
    if (has_label && (has_sections || !has_nine_numbers(value.text))) last_line[1] = value.number;
    const std::size_t other = std::min(last_line[0], last_line[1]);
    if (other != 0)
      fail(value, "only one of this line and line " + std::to_string(other) + " has a label");
    use(value);
  }

  /// Whether the header chooses among the cells of a row.
  [[nodiscard]] bool has_columns() const {
    return head && (head->names.size() > 1 || head->forms[0].empty());
  }

 private:
  char mark_in(const row& line) { return delimiter != 0 ? delimiter : delimiter_of(line.text); }

  // Returns the number of lines up to and including that header. Of two in a row, it is the second.
  std::size_t find_our_header(const std::vector<row>& top) {
    std::size_t end = 0;
    for (std::size_t i = 0; i != top.size() && (end == 0 || end == i); ++i) {
      header candidate{top[i], mark_in(top[i])};
      if (!candidate.find_ours(i + 1 < top.size() ? top[i + 1] : row{}, asked)) continue;
      if (end != 0 && !is_title(top[i], asked) && place_of(candidate.names, "s1") == none) break;
      head = candidate;
      end = i + 1;
    }
    for (std::size_t i = 0; i + 1 < end; ++i) {
      const bool is_row = has_columns() && head->delimiter != ' ' && head->fits(top[i]) &&
                          label_of(top[i].text).empty();
      if (is_bare(top[i].text) || (is_row && !is_title(top[i], asked, true)))
        fail(top[i], "there is a value above the header");
    }
    return end;
  }

  // Returns the number of titles, with the header that ends them, if one does.
  std::size_t count_titles(const std::vector<row>& top) {
    const row last = top.empty() ? row{} : top.back();
    const bool among_ranks = asked.what == wanted::ranks || read_decimal(trimmed(last.text));
    const bool has_labels = !label_of(last.text).empty() && !is_title(last, asked);
    for (std::size_t i = 0; i != top.size(); ++i) {
      has_sections = is_section(top[i].text);
      header candidate{top[i], mark_in(top[i])};
      const row& below = i + 1 < top.size() && is_bare(top[i].text) ? top[i + 1] : last;
      if (!has_sections && i + 1 < top.size() && candidate.find_series(below, asked))
        head = candidate;
      // In a list with labels, "left: unknown" is a row.
      const std::size_t words = words_of(label_of(top[i].text)).size();
      const bool is_row = has_labels && (words == 1 || words == 2) && !is_unfinished(top[i].text);
      if (head || has_sections || is_row || !is_title(top[i], asked, among_ranks))
        return head ? i + 1 : i;
    }
    return top.size();
  }

  // Only an outer column may be empty, and then it must be so in every row.
  void check_cells(const row& line, const cells& all) {
    filled.resize(std::max(filled.size(), all.size()));
    for (std::size_t i = 0; i != all.size(); ++i) {
      const std::string cell = "cell " + std::to_string(i + 1);
      const bool is_empty = all[i].empty();
      const bool is_inner =
          is_empty && i != 0 && !all[i - 1].empty() && without_empty_end(all).size() > i;
      if (is_inner || filled[i] == is_empty)
        fail(line, cell + (is_empty ? " is empty" : " was empty in a row above"));
      if (!asked.measured && has_any(all[i], " ,") && try_entry(all[i]).size() > 1)
        fail(line, cell + " is an entry by itself, so a header must call it entry");
      filled[i] = !is_empty;
    }
  }

  // Removes the move that `list --changes` writes, and the empty outer cells.
  void cut(row& line) {
    static const pattern code{R"(^\s*+[\p{L}_.][^,;"]*?[:=]|^[^"]*?([\[({]|\w"))"};
    static const pattern change{
        "\t(" + boost::join(cells{move_names.begin(), move_names.end()}, "|") + ") [0-9 ]++$"};
    if (has_any(line.text, "\t")) change.blank(line.text);
    const std::string& start = open ? open->text : line.text;
    if (has_any(start, ":=[({\"") && code.in(start)) return;
    const char mark = mark_in(line);
    const cells all = cells_of(line.text, mark);
    cells kept = all;
    std::erase(kept, "");
    if (mark == ';' && !kept.empty() && !label_of(kept[0]).empty())
      fail(line, "this may be a comment, so remove the ;");
    if (all.size() > 1 && (kept.size() != 1 || read_decimal(kept[0]))) check_cells(line, all);
    line.cells = kept.size();
    if (kept.size() != all.size() || mark != ',' || has_any(line.text, "\""))
      set_cells(line, kept, mark);
  }
};

}  // namespace cli
