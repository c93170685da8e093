#include "reading/text.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>

#include "failure.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t none = std::string_view::npos;

// The last two are the no-break space and the byte-order mark.
constexpr std::string_view blanks[]{" ", "\t", "\r", "\n", "\xC2\xA0", "\xEF\xBB\xBF"};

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

std::size_t blank_at(std::string_view text) {
  for (const std::string_view blank : blanks) {
    if (text.starts_with(blank)) return blank.size();
  }
  return 0;
}

// The length of the UTF-8 character that `text` begins with, or 0 if it is not one that prints.
std::size_t printable_at(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return lead >= ' ' && lead != 0x7F ? 1 : 0;
  const std::size_t length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  for (std::size_t i = 1; i < length; ++i) {
    if (i == text.size() || (text[i] & 0xC0) != 0x80) return 0;
  }
  return lead == 0xC2 && (text[1] & 0x20) == 0 ? 0 : length;
}

std::string_view unquoted(std::string_view cell) {
  cell = trimmed(cell);
  const bool quoted =
      cell.size() >= 2 && cell.front() == cell.back() && (cell[0] == '"' || cell[0] == '\'');
  return quoted ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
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
  for (text = trimmed(text); !text.empty() && result.size() < 72;) {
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

void fail_at(std::string_view line, std::size_t offset, const std::string& cause) {
  // Of several lines, only the one at fault is shown.
  if (line.ends_with('\n')) line.remove_suffix(1);
  offset = std::min(offset, line.size());
  const std::size_t start = line.substr(0, offset).rfind('\n') + 1;
  std::string_view before = line.substr(start, offset - start);
  take(before, "\xEF\xBB\xBF");
  const auto characters =
      std::count_if(before.begin(), before.end(), [](char c) { return (c & 0xC0) != 0x80; });
  throw failure{cause + " at column " + std::to_string(characters + 1) + " of " +
                shown(line.substr(start, line.find('\n', start) - start))};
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
    const std::size_t gap = mark ? 1 : blank_at(text.substr(at));
    if (gap != 0 && at > start) words.push_back(text.substr(start, at - start));
    at += std::max<std::size_t>(gap, 1);
    if (gap != 0) start = at;
  }
  return words;
}

std::optional<decimal> read_decimal(std::string_view word) {
  decimal number;
  number.negative = take(word, "-") || take(word, "\xE2\x88\x92") || take(word, "\xE2\x80\x93");
  if (!number.negative) take(word, "+");
  std::string digits{take_digits(word)};
  auto point = static_cast<std::ptrdiff_t>(digits.size());
  number.plain = word.empty();
  if (take(word, ".") || take(word, ",")) digits += take_digits(word);
  if (digits.empty()) return std::nullopt;
  if (take(word, "e") || take(word, "E")) {
    const bool down = take(word, "-");
    if (!down) take(word, "+");
    const std::string_view written = take_digits(word);
    if (written.empty()) return std::nullopt;
    std::ptrdiff_t exponent = 0;  // held where no line is long enough for it to matter
    for (const char c : written)
      exponent = std::min<std::ptrdiff_t>(exponent * 10 + (c - '0'), 100'000);
    point += down ? -exponent : exponent;
  }
  if (!word.empty()) return std::nullopt;

  const auto units = static_cast<std::size_t>(std::max<std::ptrdiff_t>(point, 0));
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
  if (const std::size_t comma = text.find(',');
      comma != none && trimmed(text.substr(comma)).size() == 4) {
    throw failure{"the comma in " + shown(text) + " may mark thousands or decimals; write " + what +
                  " in digits alone"};
  }
  // A double holds 15 digits, and a spreadsheet turns to a rounded exponent form from 12.
  if (!number->plain && number->digits.size() > (number->padded ? 11U : 15U)) {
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
