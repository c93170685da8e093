#pragma once

// Everything that the program reads as text comes through here.

#include <functional>
#include <string>
#include <vector>

#include "reading/sheet.hpp"
#include "writing/output.hpp"

namespace cli {

/// Where values come from: arguments, or else a file, or else standard input.
struct input {
  std::vector<std::string> arguments;
  std::string path;
  bool blank_lines_count = false;  ///< whether a blank line is a value, as it is for n = 0
  bool joins_matrices = false;     ///< whether a matrix may have a name, or several lines
  bool measured = false;           ///< whether a matrix need only be near a mounting
};

/// Whether an argument looks more like the name of a file than like a value.
bool may_name_a_file(const std::string& argument);

/// Calls `use` for each value in the input. If that fails, the number of the argument or line is
/// added to the message. `out` is flushed before each wait for more input.
void for_each_input(const input& from, wanted what, output& out,
                    const std::function<void(const row&)>& use);

}  // namespace cli
