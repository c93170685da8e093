#pragma once

#include <deque>

#include "reading/source.hpp"
#include "reading/value.hpp"

namespace cli {

inline constexpr std::size_t longest_line = 65'536;  ///< in bytes; also of an element of JSON
inline constexpr std::size_t most_lines = 200;       ///< of one value

/// Cuts text into numbered lines. A comment or a code fence leaves blanks in a line's `text`.
struct lines {
  source& in;
  std::deque<row> held{};           ///< lines that were read ahead, and come first
  bool joins_cells = true;          ///< whether a quoted cell may go on to the next line
  bool ended = false;               ///< whether the end of the text has been reached
  std::optional<row> in_comment{};  ///< the line that opened a comment, until that is closed

  /// The next line, or nothing at the end.
  std::optional<row> next() {
    if (held.empty()) return read();
    row line = std::move(held.front());
    held.pop_front();
    return line;
  }

  /// The next line after those that are held.
  std::optional<row> read() {
    static const pattern in_cell{R"(^(?!\s*(#|/[/*]))(.*[,;\t"])?"[^"]*+\z)"};
    ended = in.peek(0) == EOF;
    if (ended && in_comment) fail(*in_comment, "a comment is never closed");
    if (ended) return std::nullopt;
    row line{in.line};
    std::string& typed = line.typed;
    for (bool goes_on = true, is_first = true; goes_on; is_first = false) {
      if (in.peek(0) == EOF) fail(line, "a quote is never closed");
      typed += in.take(in.peek_to("\n", longest_line).size());
      if (typed.size() > longest_line + 1) fail(line, "it is longer than 65,536 bytes");
      goes_on = joins_cells && !in_comment && std::ranges::count(typed, '"') % 2 == 1 &&
                (!is_first || in_cell.in(typed));
    }
    // A matrix from a compiled device tree has a zero byte after each element.
    if (typed.find('\0') != none && !(typed.ends_with('\0') && has_nine_numbers(typed)))
      fail(line, "it has a zero byte, as UTF-16 does if it lacks its byte-order mark");
    if (typed.ends_with('\n')) typed.pop_back();
    line.text = plain(typed);
    std::ranges::replace_if(line.text, [](char c) { return c == '\0' || c == '\n'; }, ' ');
    if (in_comment || has_any(line.text, "#/`~")) remove_comments(line);
    return line;
  }

 private:
  void remove_comments(row& line) {
    static const pattern opening{
        R"("[^"]*+"|^; .*)"                                           // Such text opens no comment.
        R"(|^\s*+(```|~~~)[`~]*+\s*+(?i:[xy]?[a-w][\w+#-]*+)?\s*+$)"  // a code fence
        R"(|(?<![\w.*/:~-])/\*(?!\.)|(?<!:)//)"                       // but not a path or a URL
        R"(|(^\s*+#|#(?!\d)))"  // but not "board #2", #REF! or #size-cells
        R"((?!#*+[,;]|N/|NV\b|[^\s#a-z,;=:]+[!?]|[\w-]+-cells\b))"};
    static const pattern condition{R"(^\s*+#(if 0\b|else\s*+$))"};
    static const pattern hash_in_header{
        R"re((?i)^(?!# |#s\d).*#.*[,;\t]"?(entry|axes|rank|s1)\b)re"};
    std::string& text = line.text;
    if (!in_comment && condition.in(text)) fail(line, "keep only the code that is compiled");
    if (!in_comment && hash_in_header.in(text)) return;
    for (std::size_t at = 0; at < text.size();) {
      const std::string_view found = in_comment ? "" : opening.find(text, at);
      if (!in_comment && found.empty()) return;
      const std::size_t start = in_comment ? at : offset_in(text, found);
      at = start + found.size();
      if (found.starts_with('"') || found.starts_with(';')) continue;
      if (found == "/*") in_comment = line;
      const std::size_t close = in_comment ? text.find("*/", at) : none;
      at = close == none ? text.size() : close + 2;
      text.replace(start, at - start, at - start, ' ');
      if (close != none) in_comment.reset();
    }
  }
};

}  // namespace cli
