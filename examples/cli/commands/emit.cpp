// Writes an order as a C99 header. Users keep these headers, so the names in them and the layouts,
// which docs/formats.md gives, never change.

#include <algorithm>
#include <bit>
#include <boost/algorithm/string/case_conv.hpp>
#include <cctype>

#include <twisted/twisted.hpp>

#include "commands/commands.hpp"
#include "failure.hpp"

namespace cli {
namespace {

using std::to_string;

constexpr std::uint64_t most_bytes = std::uint64_t{16} << 20U;  // 16 MiB
constexpr std::uint64_t most_avr_bytes = 32'767;                // avr-gcc's largest object

constexpr std::string_view keywords =
    " auto break case char const continue default do double else enum extern float for goto if"
    " inline int long register restrict return short signed sizeof static struct switch typedef"
    " union unsigned void volatile while _Bool _Complex _Imaginary ";

// The code of symbol v in a packed table.
unsigned code_of(twisted::alphabet symbols, int v) {
  if (symbols == twisted::alphabet::bits) return static_cast<unsigned>(v);
  if (symbols == twisted::alphabet::permutation) return static_cast<unsigned>(v - 1);
  return static_cast<unsigned>(2 * (std::abs(v) - 1) + (v < 0 ? 1 : 0));
}

// The C expression that turns `code` back into a symbol.
const char* decoding(twisted::alphabet symbols) {
  if (symbols == twisted::alphabet::bits) return "code";
  if (symbols == twisted::alphabet::permutation) return "code + 1";
  return "code % 2 ? -(code / 2 + 1) : code / 2 + 1";
}

// The same code in words, for the header's comment.
const char* code_in_words(twisted::alphabet symbols) {
  if (symbols == twisted::alphabet::bits)
    return "the bit itself. So an entry's last bit, which changes fastest, is its highest";
  if (symbols == twisted::alphabet::permutation) return "v - 1 for the symbol v";
  return "2 * (|v| - 1) for the symbol v, plus 1 if v is negative";
}

class header {
 public:
  header(const any_order& order, std::size_t n, const emit_options& options, output& out)
      : order_{order},
        n_{n},
        options_{options},
        out_{out},
        macro_{boost::to_upper_copy(options.name)} {}

  void write() {
    const std::uint64_t entries = checked_entries();
    out_.expect(entries, 1);
    write_opening(entries);
    write_layout();
    write_table(entries);
    write_accessor();
    if (options_.twists) write_twists(entries);
    if (options_.apply) write_apply();
    out_ << "\n#endif\n";
  }

 private:
  // The number of entries in the table. It fails if the table would be too large.
  [[nodiscard]] std::uint64_t checked_entries() const {
    const std::uint64_t most = options_.progmem ? most_avr_bytes : most_bytes;
    const std::string limit = std::string{options_.progmem ? "a table in AVR PROGMEM" : "a table"} +
                              " can have " + to_string(most) + " bytes";
    const auto fits = [&](std::size_t n, std::uint64_t count) {
      if (count > 8 * most) return false;  // This comes first, so that bytes() cannot overflow.
      return bytes(n, kept(count)) <= most && (!options_.twists || 2 * count <= most);
    };
    return kept(entries_within(order_, n_, limit, fits));
  }

  // How many of an order's entries go into the table.
  [[nodiscard]] std::uint64_t kept(std::uint64_t entries) const {
    return options_.rotations ? (entries + 1) / 2 : entries;
  }

  // The bits that each symbol takes.
  [[nodiscard]] unsigned bits(std::size_t n) const {
    if (!options_.packed) return 8;
    if (order_.symbols == twisted::alphabet::bits) return 1;
    const int largest = static_cast<int>(n);
    const int last = order_.symbols == twisted::alphabet::permutation ? largest : -largest;
    return static_cast<unsigned>(std::bit_width(code_of(order_.symbols, last)));
  }

  [[nodiscard]] std::uint64_t bytes(std::size_t n, std::uint64_t entries) const {
    return (entries * n * bits(n) + 7) / 8;
  }

  void write_opening(std::uint64_t entries) {
    out_ << "/* " << (options_.rotations ? "The rotations of " : "") << order_.name
         << " for n = " << to_string(n_) << ", " << (options_.packed ? "packed" : "plain")
         << ". Written by `twisted emit`, format 1.\n"
         << "   Each source file that uses the table gets its own copy. */\n"
         << "#ifndef " << macro_ << "_H_INCLUDED\n#define " << macro_ << "_H_INCLUDED\n\n"
         << "#include <stdint.h>\n";
    if (options_.arduino) {
      out_ << "#include <Arduino.h>\n";
    } else if (options_.progmem) {
      out_ << "#include <avr/pgmspace.h>\n";
    }
    out_ << "\n#define " << macro_ << "_N " << to_string(n_) << "\n"
         << "#define " << macro_ << "_COUNT " << to_string(entries) << "UL\n\n";
  }

  void write_layout() {
    const std::string place = "k * " + macro_ + "_N + i";
    out_ << "/* Symbol i of entry k, both from 0, ";
    if (options_.packed) {
      const std::string width = to_string(bits(n_));
      out_ << "is a " << width << "-bit code at bit (" << place << ") * " << width << ".\n"
           << "   Bits count from the lowest of the first byte, and a code's lowest comes first.\n"
           << "   The code is " << code_in_words(order_.symbols) << ". */\n";
    } else {
      out_ << "is element " << place << ". */\n";
    }
  }

  void write_table(std::uint64_t entries) {
    out_ << "static const " << (options_.packed ? "uint8_t " : "int8_t ") << options_.name
         << "_data[" << to_string(std::max<std::uint64_t>(bytes(n_, entries), 1)) << "]"
         << (options_.progmem ? " PROGMEM" : "") << " = {";
    order_.walk(n_, "0", [&](entry symbols, const std::optional<change>& /*move*/) {
      if (options_.rotations && twisted::determinant(symbols) < 0) return true;
      for (const std::int8_t symbol : symbols) write_symbol(symbol);
      out_.end_record();
      return true;
    });
    if (pending_bits_ != 0) write_element(static_cast<int>(pending_));
    if (elements_ == 0) write_element(0);  // C has no empty arrays.
    out_ << "\n};\n\n";
  }

  void write_symbol(int symbol) {
    if (!options_.packed) return write_element(symbol);
    pending_ |= code_of(order_.symbols, symbol) << pending_bits_;
    pending_bits_ += bits(n_);
    for (; pending_bits_ >= 8; pending_bits_ -= 8) {
      write_element(static_cast<std::uint8_t>(pending_));
      pending_ >>= 8U;
    }
  }

  // A line holds one entry of a plain table, or 16 bytes of a packed one.
  void write_element(int value) {
    const std::size_t per_line = options_.packed ? 16 : n_;
    out_ << (elements_ % per_line == 0 ? "\n  " : " ") << to_string(value) << ",";
    ++elements_;
  }

  // The C expression that reads one element of an array.
  [[nodiscard]] std::string byte_at(const std::string& index, const char* array = "_data") const {
    const std::string element = options_.name + array + "[" + index + "]";
    return options_.progmem ? "pgm_read_byte(&" + element + ")" : element;
  }

  void write_accessor() {
    // In a table of rotations, an entry's position is not its rank, so the names differ.
    const char* const place = options_.rotations ? "index" : "rank";
    const std::string symbol = options_.rotations ? "at" : "index";
    out_ << "/* Writes the entry at `" << place
         << "`, from 0, and returns 1. Past the end it returns 0. */\n"
         << "static inline int " << options_.name << "_get(uint32_t " << place << ", int8_t entry["
         << macro_ << "_N]) {\n"
         << "  uint8_t i;\n"
         << "  if (" << place << " >= " << macro_ << "_COUNT) return 0;\n"
         << "  for (i = 0; i < " << macro_ << "_N; ++i) {\n"
         << "    const uint32_t " << symbol << " = " << place << " * " << macro_ << "_N + i;\n";
    if (options_.packed) {
      const std::string width = to_string(bits(n_));
      out_ << "    const uint32_t offset = " << symbol << " * " << width << ";\n"
           << "    int code = " << byte_at("offset / 8") << " >> offset % 8;\n"
           << "    if (offset % 8 + " << width << " > 8) code |= " << byte_at("offset / 8 + 1")
           << " << (8 - offset % 8);\n"
           << "    code &= " << to_string((1U << bits(n_)) - 1) << ";\n"
           << "    entry[i] = (int8_t)(" << decoding(order_.symbols) << ");\n";
    } else {
      out_ << "    entry[i] = (int8_t)" << byte_at(symbol) << ";\n";
    }
    out_ << "  }\n  return 1;\n}\n";
  }

  void write_twists(std::uint64_t entries) {
    out_ << "\nstatic const uint8_t " << options_.name << "_twists[" << to_string(2 * entries)
         << "]" << (options_.progmem ? " PROGMEM" : "") << " = {";
    std::uint64_t written = 0;
    order_.walk(n_, "0", [&](entry /*symbols*/, const std::optional<change>& move) {
      out_ << (written % 8 == 0 ? "\n  " : " ") << to_string(move->position) << ", "
           << to_string(move->length) << ",";
      ++written;
      return true;
    });
    out_ << "\n};\n\n"
         << "/* Writes the twist that leads on from `rank`, and returns 1. Past the end it returns "
            "0. */\n"
         << "static inline int " << options_.name
         << "_twist(uint32_t rank, uint8_t *position, uint8_t *length) {\n"
         << "  if (rank >= " << macro_ << "_COUNT) return 0;\n"
         << "  *position = " << byte_at("2 * rank", "_twists") << ";\n"
         << "  *length = " << byte_at("2 * rank + 1", "_twists") << ";\n"
         << "  return 1;\n}\n";
  }

  void write_apply() {
    const std::string n = macro_ + "_N";
    out_ << "\n/* out[i] is in[|entry[i]| - 1], negated where entry[i] is negative; -32768 negates "
            "to 32767.\n"
         << "   `out` may be `in`. */\n"
         << "static inline void " << options_.name << "_apply(const int8_t entry[" << n
         << "], const int16_t in[" << n << "], int16_t out[" << n << "]) {\n";
    if (n_ <= most_written_out) return write_apply_without_loops();
    out_ << "  int16_t before[" << n << "];\n"
         << "  uint8_t i;\n"
         << "  for (i = 0; i < " << n << "; ++i) before[i] = in[i];\n"
         << "  for (i = 0; i < " << n << "; ++i) {\n"
         << "    const int16_t value = before[(entry[i] < 0 ? -entry[i] : entry[i]) - 1];\n"
         << "    out[i] = (int16_t)(entry[i] > 0 ? value : value < -32767 ? 32767 : -value);\n"
         << "  }\n}\n";
  }

  // A few values fit in registers, and so need not be copied before `out` is written.
  void write_apply_without_loops() {
    for (std::size_t k = 0; k != n_; ++k) {
      const std::string i = to_string(k);
      out_ << "  int16_t v" << i << " = in[entry[" << i << "] < 0 ? -1 - entry[" << i
           << "] : entry[" << i << "] - 1];\n";
    }
    for (std::size_t k = 0; k != n_; ++k) {
      const std::string i = to_string(k);
      out_ << "  if (entry[" << i << "] < 0) v" << i << " = (int16_t)(v" << i
           << " < -32767 ? 32767 : -v" << i << ");\n";
    }
    for (std::size_t k = 0; k != n_; ++k)
      out_ << "  out[" << to_string(k) << "] = v" << to_string(k) << ";\n";
    out_ << "}\n";
  }

  static constexpr std::size_t most_written_out = 4;

  const any_order& order_;
  std::size_t n_;
  const emit_options& options_;
  output& out_;
  std::string macro_;           // the name in capitals
  std::uint64_t elements_ = 0;  // how many elements of the table have been written
  unsigned pending_ = 0;        // packed bits that do not yet fill a byte
  unsigned pending_bits_ = 0;
};

}  // namespace

void check_name(const std::string& name) {
  const auto allowed = [](unsigned char c) { return c == '_' || std::isalnum(c) != 0; };
  if (name.empty() || (name[0] >= '0' && name[0] <= '9') ||
      !std::all_of(name.begin(), name.end(), allowed)) {
    throw failure{"--name '" + name + "' is not a C identifier"};
  }
  if (keywords.find(' ' + name + ' ') != std::string_view::npos) {
    throw failure{"--name '" + name + "' is a C keyword, not a C identifier"};
  }
}

void emit(const any_order& order, std::size_t n, const emit_options& options, output& out) {
  check_name(options.name);
  if (n == 0) throw failure{"n must be at least 1: C has no empty arrays"};
  if ((options.rotations || options.apply) && order.symbols == twisted::alphabet::bits) {
    throw failure{std::string{options.apply ? "--apply" : "--rotations"} +
                  " needs permutations, but " + order.name + " has bits"};
  }
  if (options.twists && !order.twists) {
    throw failure{std::string{"--twists needs a cyclic order whose moves are all twists, and "} +
                  order.name + " is not one"};
  }
  header{order, n, options, out}.write();
}

}  // namespace cli
