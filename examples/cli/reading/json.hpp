#pragma once

#include <istream>
#include <nlohmann/json.hpp>
#include <twisted/twisted.hpp>

#include "reading/cells.hpp"

namespace cli {

/// Whether a JSON object comes next, or an array of objects or of entries. A matrix is neither.
inline bool is_at_json(lines& text, const request& asked) {
  static const pattern object{R"(^\s*+(\[\s*+)?\{\s*+"[^"]*+"\s*+:|^\s*+(\[\s*+){3})"};
  static const pattern lists{R"(^\s*+\[\s*+(?=\[))"};
  const std::string_view line = trimmed(text.in.peek_to("[{\n", longest_line));
  if (text.in_comment || (line != "[" && line != "{")) return false;
  const std::string_view start = text.in.peek_to(line == "{" ? "}" : ":]}", longest_line);
  if (std::ranges::count(start, ':') == 1 && twisted::parse_matrix<3>(start)) return false;
  const std::size_t first = lists.find(start).size();
  return object.in(start) ||
         (first != 0 && !asked.measured && !try_entry(start.substr(first), asked).empty());
}

/// Gathers each element from the parser's events. A number stays text, so no rank is rounded.
class json_reader : std::streambuf {
 public:
  json_reader(source& in, const request& asked, row_visitor use)
      : in_{in}, asked_{asked}, use_{std::move(use)} {}

  /// Reads up to the end of the object or array, and calls `use` for each value.
  void read() {
    std::istream stream{this};
    nlohmann::json::sax_parse(stream, this, nlohmann::json::input_format_t::json, false, true);
    in_.take(ahead_);
  }

  // These are the events.
  bool null() { return add("null"); }
  bool boolean(bool value) { return add(value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return add(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return add(std::to_string(value)); }
  bool number_float(double /*rounded*/, const std::string& text) { return add(text); }
  bool string(std::string& s) { return add(depth_ == 1 && !names_.empty() ? s : '"' + s + '"'); }
  bool binary(const nlohmann::json::binary_t& /*bytes*/) { return null(); }
  bool start_object(std::size_t /*size*/) { return ++depth_ == 1 || add("{"); }
  bool end_object() { return --depth_ == 0 ? use_element() : add("}"); }
  bool start_array(std::size_t /*size*/) {
    if (depth_ == 0 && !std::exchange(in_array_, true)) return !take().typed.empty();
    if (depth_++ == 0) values_.emplace_back();
    return add("[");
  }
  bool end_array() { return depth_ == 0 || (add("]") && (--depth_ != 0 || use_element())); }
  bool key(const std::string& name) {
    if (depth_ > 1) return add('"' + name + "\":");
    if (name == (asked_.what == wanted::ranks ? "rank" : "entry")) place_ = ahead_;
    names_.push_back(boost::to_lower_copy(name));
    values_.emplace_back();
    return true;
  }
  bool parse_error(std::size_t /*at*/, const auto& /*token*/, const std::exception& why) {
    const bool ended = boost::contains(why.what(), "unexpected end of input");
    row line = take(ahead_ - 1);
    if (!line.typed.ends_with('\n')) line.typed += in_.peek_to("\n", longest_line);
    fail(line, ended ? "the JSON is cut short" : "the JSON is not valid");
  }

 private:
  // Gives the parser the next byte, without using it up.
  int uflow() override {
    if (ahead_ > longest_line) fail(take(), "an element is longer than 65,536 bytes");
    return in_.peek(ahead_) == EOF ? EOF : in_.peek(ahead_++);
  }

  // Uses up the text that has been parsed, and returns it from the line that goes on to `place`.
  row take(std::size_t place = 0) {
    while (place != 0 && in_.peek(place - 1) != '\n') --place;
    while (place + 1 < ahead_ && (in_.peek(place) == ',' || in_.peek(place) <= ' ')) ++place;
    in_.take(place);
    return {in_.line, in_.take(std::exchange(ahead_, 0) - place), "", false};
  }

  bool add(const std::string& piece) {
    if (depth_ == 0) fail(take(), "expected another object or list in the JSON array");
    std::string& text = values_.back();
    const bool is_first = text.empty() || has_any("[{:", {&text.back(), 1});
    text += (is_first || piece == "]" || piece == "}" ? "" : ",") + plain(piece);
    return true;
  }

  bool use_element() {
    static const pattern nested{R"re((?i)(axes|axes_map|matrix)":)re"};
    row line = take(std::exchange(place_, 0));
    auto forms = forms_named(line, names_, asked_.what == wanted::ranks);
    if (forms.empty() && asked_.what == wanted::mountings) forms = forms_named(line, names_, true);
    const bool is_whole = forms.empty() && values_.size() == 1;
    if (is_whole && (names_.empty() || has_nine_numbers(values_[0]))) forms = {{0}};
    for (std::size_t i = 0; i != names_.size() && names_.size() > 1; ++i) {
      const bool may_hide = values_[i].starts_with('{') && names_[i] != "inverse";
      if (may_hide && nested.in(values_[i])) fail(line, "an inner object has another mounting");
    }
    if (forms.empty()) fail(line, "expected one JSON object with the entry or the rank to read");
    choose(line, std::exchange(values_, {}), forms, asked_);
    names_.clear();
    use_(line);
    return true;
  }

  source& in_;
  const request& asked_;
  row_visitor use_;
  std::size_t ahead_ = 0;  // how much text the parser has seen
  std::size_t place_ = 0;  // where in that text the value is, or 0
  std::size_t depth_ = 0;  // within the element
  bool in_array_ = false;
  cells names_;  // of the element's members, if it is an object
  cells values_;
};

}  // namespace cli
