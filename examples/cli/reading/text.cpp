#include "reading/text.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>

#include "failure.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t none = std::string_view::npos;

constexpr std::string_view no_break_space = "\xC2\xA0";
constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
constexpr std::string_view blanks[]{" ", "\t", "\r", "\n", no_break_space, byte_order_mark};

// The most characters of the input that a message quotes, roughly.
constexpr std::size_t longest_quotation = 72;

// Removes `token` from the start of `text`, and returns whether it was there.
bool take(std::string_view& text, std::string_view token) {
  if (!text.starts_with(token)) return false;
  text.remove_prefix(token.size());
  return true;
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

// The length of the blank at the start of `text`, or 0 if there is none.
std::size_t blank_at(std::string_view text) {
  for (const std::string_view blank : blanks) {
    if (text.starts_with(blank)) return blank.size();
  }
  return 0;
}

// In UTF-8, every byte of a character after the first has the form 10xxxxxx.
bool is_continuation(char c) { return (c & 0xC0) == 0x80; }

// The length of the UTF-8 character that starts with this byte, or 0 if none can.
std::size_t character_length(unsigned char lead) {
  if (lead < 0x80) return 1;
  if (lead < 0xC2) return 0;
  if (lead < 0xE0) return 2;
  if (lead < 0xF0) return 3;
  return lead <= 0xF4 ? 4 : 0;
}

// The length of the character at the start of `text`, or 0 if it is invalid or a control character.
std::size_t printable_at(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const std::size_t length = character_length(lead);
  for (std::size_t i = 1; i < length; ++i) {
    if (i == text.size() || !is_continuation(text[i])) return 0;
  }
  // The control characters are U+0000 to U+001F, and U+007F to U+009F. The last of those is C2 9F.
  const bool is_control =
      lead < ' ' || lead == 0x7F || (lead == 0xC2 && static_cast<unsigned char>(text[1]) <= 0x9F);
  return is_control ? 0 : length;
}

std::string_view unquoted(std::string_view cell) {
  cell = trimmed(cell);
  const bool quoted =
      cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '\'');
  return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

// Takes an exponent such as e+05, and returns its value. Without one it returns 0, and if it has no
// digits, nothing.
std::optional<std::ptrdiff_t> take_exponent(std::string_view& text) {
  if (!take(text, "e") && !take(text, "E")) return 0;
  const bool negative = take(text, "-");
  if (!negative) take(text, "+");
  const std::string_view digits = take_digits(text);
  if (digits.empty()) return std::nullopt;
  constexpr std::ptrdiff_t largest = 100'000;  // No line has enough digits to offset more.
  std::ptrdiff_t exponent = 0;
  for (const char c : digits) exponent = std::min(exponent * 10 + (c - '0'), largest);
  return negative ? -exponent : exponent;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view blank : blanks) {
      take(text, blank);
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

std::string lower_case(std::string_view text) {
  std::string lower{text};
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return lower;
}

std::string upper_case(std::string_view text) {
  std::string upper{text};
  for (char& c : upper) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  return upper;
}

std::string shown(std::string_view text) {
  std::string result = "'";
  for (text = trimmed(text); !text.empty() && result.size() < longest_quotation;) {
    const std::size_t length = printable_at(text);
    const auto byte = static_cast<unsigned char>(text[0]);
    if (length != 0) {
      result += text.substr(0, length);
    } else if (byte == '\t' || byte == '\n') {
      result += byte == '\t' ? "\\t" : "\\n";
    } else {
      result += {'\\', 'x', "0123456789ABCDEF"[byte / 16], "0123456789ABCDEF"[byte % 16]};
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result + (text.empty() ? "'" : "...'");
}

bool has_minus(std::string_view text) {
  // Both of the Unicode signs start with the same byte.
  return text.find_first_of(std::string{'-', minus_sign.front()}) != std::string_view::npos;
}

std::size_t line_breaks_in(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count(text, '\n'));
}

void fail_at(std::string_view line, std::size_t offset, const std::string& cause) {
  // Of several lines, only the one at fault is shown.
  if (line.ends_with('\n')) line.remove_suffix(1);
  offset = std::min(offset, line.size());
  const std::size_t start = line.substr(0, offset).rfind('\n') + 1;
  std::string_view before = line.substr(start, offset - start);
  take(before, byte_order_mark);
  const auto characters = std::ranges::count_if(before, [](char c) { return !is_continuation(c); });
  throw failure{cause + " at column " + std::to_string(characters + 1) + " of " +
                    shown(line.substr(start, line.find('\n', start) - start)),
                line_breaks_in(line.substr(0, start))};
}

char delimiter_of(std::string_view line) {
  std::string outside;
  bool quoted = false;
  for (const char c : line) {
    quoted ^= c == '"';
    if (!quoted) outside.push_back(c);
  }
  for (const char delimiter : "\t;,"sv) {
    if (outside.find(delimiter) != none) return delimiter;
  }
  return ' ';
}

std::vector<std::string_view> cells_of(std::string_view line, char delimiter) {
  std::vector<std::string_view> cells;
  bool quoted = false;
  for (std::size_t start = 0, at = 0; at <= line.size(); ++at) {
    if (at < line.size()) {
      quoted ^= line[at] == '"';
      if (quoted || (delimiter == ' ' ? blank_at(line.substr(at)) == 0 : line[at] != delimiter))
        continue;
    }
    const std::string_view cell = line.substr(start, at - start);
    if (delimiter != ' ' || !trimmed(cell).empty()) cells.push_back(unquoted(cell));
    start = delimiter == ' ' ? at : at + 1;
  }
  return cells;
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (std::size_t start = 0, at = 0; at <= text.size();) {
    const bool mark = at == text.size() || ",;[](){}\"'"sv.find(text[at]) != none;
    const std::size_t gap = mark ? 1 : blank_at(text.substr(at));  // its length, or 0 in a word
    if (gap != 0 && at > start) words.push_back(text.substr(start, at - start));
    at += std::max<std::size_t>(gap, 1);
    if (gap != 0) start = at;
  }
  return words;
}

std::optional<decimal> read_decimal(std::string_view word) {
  decimal number;
  number.negative = take(word, "-") || take(word, minus_sign) || take(word, en_dash);
  if (!number.negative) take(word, "+");
  std::string digits{take_digits(word)};
  const auto before_point = static_cast<std::ptrdiff_t>(digits.size());
  number.plain = word.empty();
  if (take(word, ".") || take(word, ",")) digits += take_digits(word);
  if (digits.empty()) return std::nullopt;
  const std::optional<std::ptrdiff_t> exponent = take_exponent(word);
  if (!exponent || !word.empty()) return std::nullopt;

  // The number of digits in the whole part, once the exponent has moved the point.
  const auto units =
      static_cast<std::size_t>(std::max<std::ptrdiff_t>(before_point + *exponent, 0));
  number.whole = digits.find_first_not_of('0', units) == none;
  number.padded = units > digits.size();
  digits.resize(units, '0');
  const std::size_t first = digits.find_first_not_of('0');
  number.digits = first == none ? "0" : digits.substr(first);
  return number;
}

std::string read_number(std::string_view text, const std::string& what) {
  const std::optional<decimal> number = read_decimal(trimmed(text));
  if (!number || !number->whole || (number->negative && number->digits != "0")) {
    throw failure{what + " must be a whole number, 0 or more, not " + shown(text)};
  }
  const std::size_t comma = text.find(',');
  if (comma != none && trimmed(text.substr(comma)).size() == ",000"sv.size()) {
    throw failure{"the comma in " + shown(text) + " may mark thousands or decimals; write " + what +
                  " in digits alone"};
  }
  constexpr std::size_t digits_in_a_double = 15;
  // From 12 digits, a spreadsheet shows and saves a rounded form such as 1.23457E+11.
  constexpr std::size_t digits_in_a_cell = 11;
  const std::size_t exact_digits = number->padded ? digits_in_a_cell : digits_in_a_double;
  if (!number->plain && number->digits.size() > exact_digits) {
    throw failure{shown(text) + " may have been rounded; write " + what +
                  " this large in digits alone"};
  }
  return number->digits;
}

std::uint64_t read_number(std::string_view text, const std::string& what, std::uint64_t least,
                          std::uint64_t most) {
  text = trimmed(text);
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size() || value < least || value > most) {
    throw failure{what + " must be a whole number from " + std::to_string(least) + " to " +
                  std::to_string(most) + ", not " + shown(text)};
  }
  return value;
}

}  // namespace cli
