#pragma once

// Cuts UTF-8 text into numbered lines, which the later stages read one at a time.
//
// A line ends at LF, CRLF or CR. However, a quoted cell and a JSON object are each kept whole, even
// if they hold line breaks. Each object of a JSON array becomes a line of its own.

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace cli {

using line_visitor = std::function<void(std::size_t number, std::string_view line)>;

class line_splitter {
 public:
  /// `use` receives each line, with the number of the line of the text on which it begins.
  explicit line_splitter(const line_visitor& use) : use_{use} {}

  /// Takes the next byte of the text.
  void add(char c);
  /// Passes on the last line, if the text did not end with a line break.
  void finish() const;
  /// Throws a failure that names the current line.
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  enum class place : std::uint8_t { in_text, in_object, between_objects };

  void add_to_text(char c);
  void add_to_object(char c);
  void add_between_objects(char c);
  void begin_json();
  void end_line();

  const line_visitor& use_;
  std::string line_;
  std::size_t first_number_ = 1;  // where line_ began
  std::size_t number_ = 1;        // where the text has got to
  char previous_ = 0;

  place place_ = place::in_text;
  bool in_array_ = false;
  // These describe the JSON object so far.
  int depth_ = 0;
  bool quoted_ = false;
  bool escaped_ = false;
};

}  // namespace cli
