#pragma once

// Everything that the program reads as text comes through here. docs/cli.md gives the rule.

#include "reading/value.hpp"
#include "writing/output.hpp"

namespace cli {

/// Where values come from: arguments, or else a file, or else standard input.
struct input {
  std::vector<std::string> arguments;
  std::string path;
};

/// Whether an argument looks more like the name of a file than like a value.
bool may_name_a_file(const std::string& argument);

/// Calls `use` for each value in the input. If that fails, the number of the argument or line is
/// added to the message. `out` is flushed before each wait for more input.
void for_each_input(const input& from, const request& asked, output& out, const row_visitor& use);

}  // namespace cli
