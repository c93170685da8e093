#include "reading/input.hpp"

#include <unistd.h>

#include <algorithm>
#include <cctype>

#include "failure.hpp"
#include "reading/headings.hpp"
#include "reading/matrix_lines.hpp"
#include "reading/source.hpp"
#include "reading/text.hpp"

namespace cli {
namespace {

void read_arguments(const input& from, const std::function<void(const row&)>& use) {
  if (!from.path.empty()) throw failure{"give values as arguments or with --input, not both"};
  for (std::size_t i = 0; i < from.arguments.size(); ++i) {
    const std::string& argument = from.arguments[i];
    try {
      use(row_of(argument));
    } catch (const failure& error) {
      std::string message = "argument " + std::to_string(i + 1) + ": ";
      message += may_name_a_file(argument)
                     ? shown(argument) + " is not a value; to read a file, pass --input " + argument
                     : error.what();
      throw failure{message};
    }
  }
}

}  // namespace

bool may_name_a_file(const std::string& argument) {
  const std::size_t dot = argument.rfind('.');
  const bool has_extension = dot != std::string::npos && argument.size() - dot > 2 &&
                             std::isalpha(static_cast<unsigned char>(argument[dot + 1])) != 0 &&
                             !read_decimal(argument) && !is_matrix(argument);
  return has_extension || argument == "-" || argument.starts_with('/') ||
         argument.starts_with("./") ||
         (access(argument.c_str(), F_OK) == 0 && !read_decimal(argument));
}

void for_each_input(const input& from, wanted what, output& out,
                    const std::function<void(const row&)>& use) {
  if (!from.arguments.empty()) return read_arguments(from, use);
  const auto use_line = [&](std::size_t number, const row& values) {
    try {
      use(values);
    } catch (const failure& error) {
      throw failure{at_line(number + error.lines_down, error.what())};
    }
  };
  sheet rows{what, use_line};
  matrix_lines matrices{
      [&](std::size_t number, std::string_view text) { rows.add_whole(number, text); }};
  for_each_line(
      from.path, from.joins_matrices, [&] { out.flush(); },
      [&](std::size_t number, std::string_view line) {
        if (is_code_fence(line)) return matrices.finish();
        if (from.blank_lines_count && trimmed(line).empty()) return use_line(number, {line, {}});
        // Under a header such as s1,s2,s3, three numbers are an entry and not a row of a matrix.
        const bool measured = from.measured && !rows.has_named_columns();
        if (!from.joins_matrices || !matrices.add(number, line, measured)) rows.add(number, line);
      });
  matrices.finish();
  rows.finish();
}

}  // namespace cli
