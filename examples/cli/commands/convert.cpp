// Reads a mounting in any of its forms, and writes it in all of them.

#include <algorithm>
#include <array>
#include <charconv>

#include <twisted/twisted.hpp>

#include "commands/commands.hpp"
#include "failure.hpp"
#include "reading/text.hpp"

namespace cli {
namespace {

using mounting = twisted::signed_permutation<3>;
using std::to_string;

// Three or four numbers that are not a mounting are most likely angles or a quaternion.
std::vector<std::int8_t> read_axes(const row& given, const request& asked) {
  try {
    return read_entry(given, asked);
  } catch (const failure& error) {
    const auto numbers = std::ranges::count_if(words_of(given.text), [](std::string_view word) {
      return word.find_first_of("0123456789") != word.npos;
    });
    if (numbers != 3 && numbers != 4) throw;
    throw failure{
        std::string{error.what()} +
            "; convert takes symbols (2 -1 3), axes (+Y-X+Z), a 3x3 matrix or a rank, but "
            "not angles or a quaternion",
        error.line};
  }
}

mounting read_mounting(const row& given, const request& asked) {
  if (given.cells == 1 && read_decimal(trimmed(given.text))) {
    const std::string position = read_number(given.text, "a rank");
    entries_from(all_orders().front(), 3, position);  // refuses a rank past the end
    return twisted::unrank<3>(std::stoi(position));
  }
  const std::vector<std::int8_t> symbols = read_axes(given, asked);
  if (symbols.size() != 3)
    fail(given, "a mounting has 3 axes, but there are " + to_string(symbols.size()));
  return mounting{symbols};
}

std::string joined(const auto& parts, const char* separator) {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : separator) + part;
  return text;
}

// Each part is written with the fewest digits that read back as the same number.
std::array<std::string, 4> quaternion_of(const mounting& p) {
  std::array<std::string, 4> parts;
  const std::array<double, 4> q = twisted::to_quaternion(p);
  for (std::size_t i = 0; i < 4; ++i) {
    std::array<char, 32> text{};
    parts[i].assign(text.data(), std::to_chars(text.data(), text.data() + text.size(), q[i]).ptr);
  }
  return parts;
}

std::array<std::string, 3> assignments_of(const mounting& p) {
  std::array<std::string, 3> lines;
  for (std::size_t i = 0; i < 3; ++i) {
    lines[i] = "out[" + to_string(i) + "] = " + (p[i] < 0 ? "-" : "") + "in[" +
               to_string(std::abs(p[i]) - 1) + "];";
  }
  return lines;
}

void write_forms(const mounting& p, const char* indent, output& out) {
  const std::string padding(2 - std::string_view{indent}.size(), ' ');
  out << indent << "symbols   " << padding << twisted::to_text(p) << "\n"
      << indent << "axes      " << padding << twisted::to_axes(p) << "\n"
      << indent << "matrix    " << padding << twisted::to_matrix_text(p) << "\n"
      << indent << "rank      " << padding << to_string(twisted::rank(p)) << "\n";
}

// A plain minus leaves -32768 as it is, once the result is stored in 16 bits.
std::array<std::string, 3> saturating_assignments_of(const mounting& p) {
  std::array<std::string, 3> lines = assignments_of(p);
  for (std::size_t i = 0; i < 3; ++i) {
    if (p[i] > 0) continue;
    std::string in = "in[" + to_string(-p[i] - 1) + ']';
    lines[i] = "out[" + to_string(i) + "] = (int16_t)(" + in;
    lines[i] += " == INT16_MIN ? INT16_MAX : -" + std::move(in) + ");";
  }
  return lines;
}

void write_text(const mounting& p, output& out) {
  const bool mirror = twisted::determinant(p) < 0;
  write_forms(p, "", out);
  out << "mirror      " << (mirror ? "yes" : "no") << "\n"
      << "index       " << (mirror ? "none" : to_string(twisted::rank(p) / 2))
      << " (in a header from emit --rotations)\n"
      << "quaternion  "
      << (mirror ? "none: a mirror image has none" : joined(quaternion_of(p), " ") + " (w x y z)")
      << "\n"
      << "C           " << joined(assignments_of(p), " ") << "\n"
      << "C, int16_t  " << joined(saturating_assignments_of(p), " ") << "\n"
      << "inverse\n";
  write_forms(twisted::inverse(p), "  ", out);
}

void write_json_forms(const mounting& p, output& out) {
  out << R"("rank":)" << to_string(twisted::rank(p)) << R"(,"entry":[)" << to_string(p[0]) << ","
      << to_string(p[1]) << "," << to_string(p[2]) << R"(],"axes":")" << twisted::to_axes(p)
      << R"(","matrix":")" << twisted::to_matrix_text(p) << "\"";
}

void write_json(const mounting& p, output& out) {
  const bool mirror = twisted::determinant(p) < 0;
  out << "{";
  write_json_forms(p, out);
  out << R"(,"mirror":)" << (mirror ? "true" : "false") << R"(,"quaternion":)"
      << (mirror ? "null" : '[' + joined(quaternion_of(p), ",") + ']') << R"(,"c":[")"
      << joined(assignments_of(p), R"(",")") << R"("],"c_int16":[")"
      << joined(saturating_assignments_of(p), R"(",")") << R"("],"inverse":{)";
  write_json_forms(twisted::inverse(p), out);
  out << R"(},"index":)" << (mirror ? "null" : to_string(twisted::rank(p) / 2)) << "}\n";
}

}  // namespace

void convert(input mountings, bool measured, bool as_json, output& out) {
  if (mountings.arguments.size() > 1) mountings.arguments = {joined(mountings.arguments, " ")};
  const request asked{
      .what = wanted::mountings, .measured = measured, .ranks = all_orders().front().count(3)};
  bool any = false;
  for_each_input(mountings, asked, out, [&](const row& given) {
    const mounting p = read_mounting(given, asked);
    if (as_json) {
      write_json(p, out);
    } else {
      if (any) out << "\n";
      write_text(p, out);
    }
    any = true;
  });
  if (!any) throw failure{"the input has no mounting"};
}

}  // namespace cli
