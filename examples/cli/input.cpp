#include "input.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <charconv>
#include <cstring>

#include <twisted/group/parse.hpp>

#include "failure.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t longest_line = 65'536;

std::string_view trimmed(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const auto blank : {" "sv, "\t"sv, "\r"sv, "\xC2\xA0"sv, "\xEF\xBB\xBF"sv}) {
      if (text.starts_with(blank)) text.remove_prefix(blank.size());
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

void refuse_wide_text(std::string_view line) {
  if (line.starts_with("\xFF\xFE") || line.starts_with("\xFE\xFF") ||
      line.find('\0') != std::string_view::npos) {
    throw failure{"the input looks like UTF-16 or UTF-32; save it as UTF-8"};
  }
}

void use_at(const char* unit, std::size_t number, const std::function<void()>& use) {
  try {
    use();
  } catch (const failure& error) {
    throw failure{std::string{unit} + ' ' + std::to_string(number) + ": " + error.what()};
  }
}

// Lines may end in LF, CRLF or CR.
void for_each_line(output& out, const std::function<void(std::string_view)>& use) {
  std::string line;
  std::size_t number = 1;
  const auto end_line = [&] {
    use_at("line", number++, [&] {
      refuse_wide_text(line);
      if (line.size() > longest_line) throw failure{"it is longer than 65,536 bytes"};
      // A spreadsheet saves a blank row as its separators.
      if (trimmed(line).find_first_not_of(",; \t") != std::string_view::npos) use(line);
    });
    line.clear();
  };
  std::array<char, 1 << 16> block{};
  for (char before = 0;;) {
    out.flush();
    const ssize_t size = read(STDIN_FILENO, block.data(), block.size());
    if (size == 0) return end_line();
    if (size < 0 && errno == EINTR) continue;
    if (size < 0) throw failure{std::string{"cannot read standard input: "} + std::strerror(errno)};
    for (const char c : std::span{block}.first(static_cast<std::size_t>(size))) {
      if (c != '\n' && c != '\r') line.push_back(c);
      if (c == '\r' || (c == '\n' && before != '\r') || line.size() > longest_line) end_line();
      before = c;
    }
  }
}

[[noreturn]] void fail_at(std::string_view text, std::size_t offset, const std::string& cause) {
  const std::size_t mark = text.starts_with("\xEF\xBB\xBF") ? 1 : 0;
  const auto characters =
      std::count_if(text.begin(), text.begin() + offset, [](char c) { return (c & 0xC0) != 0x80; });
  throw failure{cause + " at column " +
                std::to_string(static_cast<std::size_t>(characters) + 1 - mark)};
}

std::vector<std::int8_t> read_bits(std::string_view text) {
  std::vector<std::int8_t> bits;
  std::string_view rest = trimmed(text);
  for (const auto brackets : {"[]"sv, "()"sv, "{}"sv}) {
    if (rest.starts_with(brackets[0]) && rest.ends_with(brackets[1])) {
      rest = rest.substr(1, rest.size() - 2);
    }
  }
  for (bool after_bit = false; !(rest = trimmed(rest)).empty(); rest.remove_prefix(1)) {
    const auto offset = static_cast<std::size_t>(rest.data() - text.data());
    const bool is_bit = rest[0] == '0' || rest[0] == '1';
    if (!is_bit && !(after_bit && (rest[0] == ',' || rest[0] == ';'))) {
      fail_at(text, offset, "expected 0 or 1");
    }
    if (is_bit && bits.size() == twisted::max_size) fail_at(text, offset, "more than 127 bits");
    if (is_bit) bits.push_back(rest[0] == '1' ? 1 : 0);
    after_bit = is_bit;
  }
  return bits;
}

}  // namespace

void for_each_input(const std::vector<std::string>& arguments, output& out,
                    const std::function<void(std::string_view)>& use) {
  if (arguments.empty()) return for_each_line(out, use);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    use_at("argument", i + 1, [&] { use(arguments[i]); });
  }
}

std::string read_number(std::string_view text, const std::string& what) {
  text = trimmed(text);
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) {
    throw failure{what + " must be a whole number, 0 or more, in decimal digits; not '" +
                  std::string{text.substr(0, 40)} + "'"};
  }
  return std::string{text.substr(std::min(text.find_first_not_of('0'), text.size() - 1))};
}

std::uint64_t read_number(std::string_view text, const std::string& what, std::uint64_t least,
                          std::uint64_t most) {
  text = trimmed(text);
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size() || value < least || value > most) {
    throw failure{what + " must be a whole number from " + std::to_string(least) + " to " +
                  std::to_string(most) + ", not '" + std::string{text} + "'"};
  }
  return value;
}

std::vector<std::int8_t> read_entry(std::string_view text, const any_order& order) {
  if (order.symbols == twisted::alphabet::bits) return read_bits(text);
  std::vector<std::int8_t> symbols(twisted::max_size);
  const auto n = twisted::parse(text, symbols);
  if (!n) fail_at(text, n.error().position, n.error().message());
  symbols.resize(*n);
  const auto negative = std::find_if(symbols.begin(), symbols.end(), [](int v) { return v < 0; });
  if (order.symbols == twisted::alphabet::permutation && negative != symbols.end()) {
    throw failure{std::string{order.name} + " has no negative symbols, but here is " +
                  std::to_string(*negative)};
  }
  return symbols;
}

}  // namespace cli
