// The commands that write lines of text: list, rank, unrank and ruler.

#include <algorithm>
#include <charconv>

#include <twisted/io.hpp>

#include "commands/commands.hpp"
#include "failure.hpp"
#include "reading/text.hpp"

namespace cli {
namespace {

using std::to_string;

std::string joined(entry symbols, char separator) {
  std::string text = twisted::to_string(symbols);
  std::replace(text.begin(), text.end(), ' ', separator);
  return text;
}

// Adds 1 to a number that is written in decimal.
void increment(std::string& decimal) {
  // The nines at the end turn into zeros, and carry 1 into the digit before them.
  std::size_t nines_from = decimal.size();
  while (nines_from > 0 && decimal[nines_from - 1] == '9') {
    --nines_from;
    decimal[nines_from] = '0';
  }
  if (nines_from > 0) {
    ++decimal[nines_from - 1];
    return;
  }
  decimal.push_back('0');  // All the digits were nines, so it is now 1 and that many zeros.
  decimal.front() = '1';
}

// One line of a listing.
struct record {
  const std::string& rank;
  entry symbols;
  bool with_change;
  const std::optional<change>& move;
};

void write_text(const record& r, output& out) {
  out << joined(r.symbols, ' ');
  if (r.with_change && r.move) {
    out << "\t" << r.move->name << " " << to_string(r.move->position) << " "
        << to_string(r.move->length);
  }
}

void write_csv(const record& r, output& out) {
  out << r.rank << (r.symbols.empty() ? "" : ",") << joined(r.symbols, ',');
  if (r.with_change && r.move) {
    out << "," << r.move->name << "," << to_string(r.move->position) << ","
        << to_string(r.move->length);
  } else if (r.with_change) {
    out << ",,,";
  }
}

void write_json(const record& r, output& out) {
  out << R"({"rank":)" << r.rank << R"(,"entry":[)" << joined(r.symbols, ',') << "]";
  if (r.with_change && r.move) {
    out << R"(,"change":{"move":")" << r.move->name << R"(","position":)"
        << to_string(r.move->position) << R"(,"length":)" << to_string(r.move->length) << "}";
  } else if (r.with_change) {
    out << R"(,"change":null)";
  }
  out << "}";
}

auto* writer_for(const std::string& format) {
  if (format == "text") return write_text;
  return format == "csv" ? write_csv : write_json;
}

// Whether an argument is only a part of an entry, as each one is in `twisted rank 1, -3, 2`.
bool is_part(const std::string& argument, const any_order& order) {
  static const pattern several_axes{R"(^[-+]*+[xyzXYZ][-+xyzXYZ]++$)"};
  const std::string text = plain(argument);
  const std::vector<std::string_view> words = words_of(text);
  const auto has = [&](const char* marks) {
    return argument.find_first_of(marks) != std::string::npos;
  };
  if (has("[({") != has("])}")) return true;  // It has one end of a bracketed list.
  if (words.size() != 1 || has("[({")) return words.empty() && has(",;");
  if (const auto number = read_decimal(words[0])) {
    // A number is one symbol, unless it is several bits run together.
    return order.symbols != twisted::alphabet::bits || !number->plain || words[0].size() == 1;
  }
  // `+X-Z+Y` and `1-3+2` are whole entries.
  std::int8_t symbols[twisted::max_size];
  if (const auto n = twisted::parse(words[0], symbols)) return *n == 1;
  // A single axis, such as -Z, is a part. So is nonsense, which then makes the whole entry fail.
  return !several_axes.in(words[0]);
}

std::string read_rank(const row& given) {
  if (given.cells != 1 || words_of(given.text).size() > (given.text.find(',') == none ? 1 : 2))
    fail(given, "expected one rank, in digits alone");
  std::string_view text = trimmed(given.text);
  if (text.size() > 2 && text.starts_with('\'') && text.ends_with('\''))
    text = text.substr(1, text.size() - 2);
  return read_number(text, "a rank");
}

}  // namespace

std::uint64_t read_argument(std::string_view text, const std::string& what, std::uint64_t least,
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

void list(const any_order& order, std::size_t n, const list_options& options, output& out) {
  std::string position = read_number(options.from, "--from");
  std::uint64_t left = std::min(options.count, entries_from(order, n, position));
  out.expect(left, std::max<std::size_t>(2 * n, 1));
  if (options.format == "csv") {
    out << "rank";
    for (std::size_t i = 1; i <= n; ++i) out << ",s" << to_string(i);
    out << (options.changes ? ",move,position,length\n" : "\n");
  }
  if (left == 0) return;
  const auto write = writer_for(options.format);
  order.walk(n, position, [&](entry symbols, const std::optional<change>& move) {
    write({position, symbols, options.changes, move}, out);
    out.end_line();
    increment(position);
    --left;
    return left != 0;
  });
}

void rank(const any_order& order, std::optional<std::size_t> n, input entries, output& out) {
  std::vector<std::string>& words = entries.arguments;
  if (words.size() > 1 && std::all_of(words.begin(), words.end(), [&](const std::string& word) {
        return is_part(word, order) && !may_name_a_file(word);
      })) {
    for (const std::string& word : std::span{words}.subspan(1)) words[0] += ' ' + word;
    words.resize(1);
  }
  const request asked{
      .what = order.symbols == twisted::alphabet::bits ? wanted::bits : wanted::entries,
      .blank_lines_count = n == 0U};
  for_each_input(entries, asked, out, [&](const row& given) {
    const std::vector<std::int8_t> symbols = read_entry(given, asked);
    if (n && symbols.size() != *n)
      fail(given, "it has " + to_string(symbols.size()) + " symbols, not " + to_string(*n));
    if (order.symbols == twisted::alphabet::permutation) {
      const auto negative = std::ranges::find_if(symbols, [](int v) { return v < 0; });
      if (negative != symbols.end())
        fail(given, std::string{order.name} + " has no negative symbols, but here is " +
                        to_string(*negative));
    }
    out << order.rank(symbols);
    out.end_line();
  });
}

void unrank(const any_order& order, std::size_t n, const input& ranks, output& out) {
  const std::string count = order.count(n);
  for_each_input(ranks, {.what = wanted::ranks, .ranks = count}, out, [&](const row& given) {
    const std::string position = read_rank(given);
    if (!is_below(position, count)) refuse_rank(order, n, position);
    order.walk(n, position, [&](entry symbols, const std::optional<change>& /*move*/) {
      out << joined(symbols, ' ');
      out.end_line();
      return false;
    });
  });
}

void ruler(const std::vector<std::string>& bases, ruler_form form, output& out) {
  if (bases.size() > twisted::max_bases) throw failure{"there can be at most 256 bases"};
  std::vector<int> values;
  values.reserve(bases.size());
  for (const std::string& base : bases) {
    values.push_back(
        static_cast<int>(read_argument(base, "a base", 1, std::numeric_limits<int>::max())));
  }
  constexpr std::uint64_t most = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t positions = 1;
  for (const int base : values) {
    const auto factor = static_cast<std::uint64_t>(base);
    positions = positions > most / factor ? most : positions * factor;
  }
  out.expect(positions - 1, 2);
  twisted::signed_ruler_generator sequence{values};
  std::vector<int> digits(values.size());
  if (form == ruler_form::gray_code) out << twisted::to_string(digits) << "\n";
  while (const int j = sequence.next()) {
    if (form == ruler_form::gray_code) {
      digits.at(static_cast<std::size_t>(std::abs(j) - 1)) += j > 0 ? 1 : -1;
      out << twisted::to_string(digits);
    } else {
      out << to_string(form == ruler_form::signed_terms ? j : std::abs(j));
    }
    out.end_line();
  }
}

}  // namespace cli
