#include "reading/entry_text.hpp"

#include <algorithm>

#include <twisted/group/mounting.hpp>
#include <twisted/text/matrix.hpp>
#include <twisted/text/parse.hpp>

#include "failure.hpp"
#include "reading/matrix_lines.hpp"
#include "reading/text.hpp"

namespace cli {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t none = std::string_view::npos;

// A row's cells as one plain list, which remembers where each of its characters was in the row.
class plain_list {
 public:
  explicit plain_list(const row& given) : original_{given.text} {
    // Where something else parts the cells, a comma within a number is a decimal comma.
    const bool decimal_comma = given.delimiter != ' ' && given.cells.size() > 1;
    for (const std::string_view& cell : given.cells) {
      if (&cell != given.cells.data())
        add(separator(given), (&cell)[-1].substr((&cell)[-1].size()));
      std::size_t copied = 0;
      const bool one_number = decimal_comma && !cell.ends_with(',') && is_whole(cell);
      for (const std::string_view word : one_number ? std::vector{cell} : words_of(cell)) {
        const std::optional<decimal> number = read_decimal(word);
        if (!number || number->plain) continue;
        if (!number->whole)
          cli::fail_at(original_, offset_of(word), shown(word) + " is not a whole number");
        const auto start = static_cast<std::size_t>(word.data() - cell.data());
        copy(cell.substr(copied, start - copied));
        add((number->negative && number->digits != "0" ? "-" : "") + number->digits.substr(0, 4),
            word);
        copied = start + word.size();
        reworded_ = reworded_ || number->digits.size() > 1;
      }
      copy(cell.substr(copied));
    }
  }

  [[nodiscard]] std::string_view text() const { return text_; }

  // Whether it spelt out a number of several digits, which are then no run of bits.
  [[nodiscard]] bool reworded() const { return reworded_; }

  [[noreturn]] void fail_at(std::size_t position, const std::string& cause) const {
    cli::fail_at(original_, position < origins_.size() ? origins_[position] : original_.size(),
                 cause);
  }

  // The word of the list that holds `position`, if one does.
  [[nodiscard]] std::string_view word_at(std::size_t position) const {
    for (const std::string_view word : words_of(text_)) {
      const auto start = static_cast<std::size_t>(word.data() - text_.data());
      if (position >= start && position < start + word.size()) return word;
    }
    return {};
  }

 private:
  static bool is_whole(std::string_view cell) {
    const std::optional<decimal> number = read_decimal(cell);
    return number && number->whole;
  }

  static std::string separator(const row& given) {
    return given.delimiter == ' ' || given.delimiter == '\t' ? " " : ",";
  }

  [[nodiscard]] std::size_t offset_of(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - original_.data());
  }

  void add(const std::string& text, std::string_view in_place_of) {
    text_ += text;
    origins_.resize(text_.size(), offset_of(in_place_of));
  }

  // Within brackets, as in JSON, numbers may be quoted.
  void copy(std::string_view part) {
    for (const char& c : part)
      add({(c == '"' || c == '\'') && original_.find('[') != none ? ' ' : c}, {&c, 1});
  }

  std::string_view original_;
  std::string text_;
  std::vector<std::size_t> origins_;
  bool reworded_ = false;
};

std::vector<std::int8_t> read_bits(const plain_list& list) {
  std::vector<std::int8_t> bits;
  if (list.reworded()) list.fail_at(0, "expected only 0 or 1 in the list");
  std::string_view rest = trimmed(list.text());
  for (const auto brackets : {"[]"sv, "()"sv, "{}"sv}) {
    if (rest.starts_with(brackets[0]) && rest.ends_with(brackets[1])) {
      rest = rest.substr(1, rest.size() - 2);
    }
  }
  for (bool after_bit = false; !(rest = trimmed(rest)).empty(); rest.remove_prefix(1)) {
    const auto offset = static_cast<std::size_t>(rest.data() - list.text().data());
    const bool is_bit = rest[0] == '0' || rest[0] == '1';
    if (!is_bit && !(after_bit && (rest[0] == ',' || rest[0] == ';'))) {
      list.fail_at(offset, "expected 0 or 1");
    }
    if (is_bit && bits.size() == twisted::max_size) list.fail_at(offset, "more than 127 bits");
    if (is_bit) bits.push_back(rest[0] == '1' ? 1 : 0);
    after_bit = is_bit;
  }
  return bits;
}

std::vector<std::int8_t> read_symbols(const plain_list& list) {
  std::vector<std::int8_t> symbols(twisted::max_size);
  const auto n = twisted::parse(list.text(), symbols);
  if (n) return symbols.resize(*n), symbols;
  const twisted::input_error error = n.error();
  const std::string_view word = list.word_at(error.position);
  const bool foreign = error.cause == twisted::cause::unexpected_character && !word.empty();
  list.fail_at(error.position,
               foreign ? shown(word) + " is not a number or an axis letter" : error.message());
}

// Gyroflow, for one, writes an axis in lower case where it is negative.
void warn_of_mixed_case(std::string_view text) {
  static bool warned = false;
  if (warned || text.find_first_of("xyz") == none || text.find_first_of("XYZ") == none) return;
  warned = true;
  note("warning: case is not read as a sign in " + shown(text) + "; write -X for a negative axis");
}

std::vector<std::int8_t> read_symbols_or_matrix(const row& given, bool measured) {
  const std::string_view text = given.cells.size() == 1 ? given.cells[0] : given.text;
  const auto p = measured ? twisted::parse_nearest(text) : twisted::parse_matrix<3>(text);
  if (p) return {p->begin(), p->end()};
  try {
    const plain_list list{given};
    std::vector<std::int8_t> symbols = read_symbols(list);
    warn_of_mixed_case(list.text());
    return symbols;
  } catch (const failure&) {
    const bool is_near = twisted::parse_nearest(text) && text.find('.') != none;
    if (!is_matrix(text) && !is_near && !(measured && has_nine_entries(text))) throw;
  }
  fail_at(
      given.text, static_cast<std::size_t>(text.data() - given.text.data()) + p.error().position,
      p.error().cause == twisted::cause::wrong_shape
          ? "a matrix has three rows of three entries, which fails"
          : p.error().message() +
                std::string{twisted::parse_nearest(text) ? " (convert --nearest takes it)" : ""});
}

}  // namespace

row row_of(std::string_view text) {
  const char delimiter = delimiter_of(text);
  return {text, cells_of(text, delimiter), delimiter};
}

bool is_axes(std::string_view word) {
  return word.find_first_of("xyzXYZ") != none &&
         word.find_first_not_of("xyzXYZ+-\xE2\x88\x92\x80\x93") == none;
}

std::vector<std::int8_t> read_entry(const row& given, const any_order& order, bool measured) {
  if (order.symbols == twisted::alphabet::bits) return read_bits(plain_list{given});
  std::vector<std::int8_t> symbols = read_symbols_or_matrix(given, measured);
  const auto negative = std::find_if(symbols.begin(), symbols.end(), [](int v) { return v < 0; });
  if (order.symbols == twisted::alphabet::permutation && negative != symbols.end()) {
    throw failure{std::string{order.name} + " has no negative symbols, but here is " +
                  std::to_string(*negative) + " in " + shown(given.text)};
  }
  return symbols;
}

}  // namespace cli
