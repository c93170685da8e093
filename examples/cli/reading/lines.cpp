#include "reading/lines.hpp"

#include <algorithm>

#include "failure.hpp"
#include "reading/text.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t none = std::string_view::npos;
constexpr std::size_t longest_line = 65'536;

// Whether the line ends within a quoted cell, which then goes on to the next line.
bool ends_in_a_cell(std::string_view line) {
  const std::size_t quote = line.rfind('"');
  return std::ranges::count(line, '"') % 2 == 1 && !line.starts_with('#') &&
         (quote == 0 || ",;\t\""sv.find(line[quote - 1]) != none);
}

// Whether the text is `[`, `{` or `[{`, apart from blanks. What follows tells whether it is JSON.
bool may_open_json(std::string_view text) {
  text = trimmed(text);
  return text == "[" || text == "{" || (text.starts_with('[') && trimmed(text.substr(1)) == "{");
}

// Whether the text is such an opening, and then the first key of an object.
bool ends_at_first_key(std::string_view text) {
  const std::size_t quote = text.find('"');
  return quote != none && trimmed(text.substr(0, quote)).ends_with('{') &&
         may_open_json(text.substr(0, quote)) && std::ranges::count(text, '"') == 2 &&
         trimmed(text).ends_with('"');
}

}  // namespace

void line_splitter::add(char c) {
  if (c == '\0') fail("it has a zero byte, so the input is not text, or mixes two encodings");
  const bool ends_crlf = previous_ == '\r' && c == '\n';
  previous_ = c;
  if (ends_crlf) return;
  if (c == '\r') c = '\n';
  if (c == '\n') ++number_;

  if (place_ == place::in_text) {
    add_to_text(c);
  } else if (place_ == place::in_object) {
    add_to_object(c);
  } else {
    add_between_objects(c);
  }
  if (line_.size() > longest_line) fail("it is longer than 65,536 bytes");
}

void line_splitter::add_to_text(char c) {
  if (c == ':' && ends_at_first_key(line_)) begin_json();
  if (c != '\n' || may_open_json(line_)) {
    line_.push_back(c);
  } else if (ends_in_a_cell(line_)) {
    line_.push_back(' ');
  } else {
    end_line();
  }
}

// An object on a line of its own is left to end with that line, so that a damaged one does not take
// the following lines with it.
void line_splitter::begin_json() {
  in_array_ = trimmed(line_).starts_with('[');
  if (!in_array_ && line_.find('\n') == none) return;
  const std::size_t brace = line_.find('{');
  first_number_ += line_breaks_in(std::string_view{line_}.substr(0, brace));
  line_.erase(0, brace);
  place_ = place::in_object;
  depth_ = 1;
}

void line_splitter::add_to_object(char c) {
  line_.push_back(c);
  if (c == '"' && !escaped_) quoted_ = !quoted_;
  escaped_ = quoted_ && c == '\\' && !escaped_;
  if (!quoted_ && c == '{') ++depth_;
  if (!quoted_ && c == '}') --depth_;
  if (depth_ != 0) return;
  place_ = in_array_ ? place::between_objects : place::in_text;
  if (in_array_) end_line();
}

void line_splitter::add_between_objects(char c) {
  first_number_ = number_;
  if (c == '{') {
    place_ = place::in_object;
    add_to_object(c);
  } else if (c == ']') {
    place_ = place::in_text;
  } else if (", \t\n"sv.find(c) == none) {
    fail("expected another object in the JSON array, not " + shown({&c, 1}));
  }
}

void line_splitter::end_line() {
  use_(first_number_, line_);
  line_.clear();
  first_number_ = number_;
}

void line_splitter::finish() const {
  if (place_ != place::in_text) fail("the JSON is cut short");
  if (!line_.empty()) use_(first_number_, line_);
}

void line_splitter::fail(const std::string& cause) const {
  throw failure{at_line(first_number_, cause)};
}

}  // namespace cli
