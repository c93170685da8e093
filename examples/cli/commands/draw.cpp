// Draws an order as ribbons that run from left to right, in bands like lines of text. A ribbon has
// its symbol's colour: light where the symbol is positive (or the bit is 0), and dark otherwise.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <vector>

#include "commands/commands.hpp"

namespace cli {
namespace {

constexpr std::uint64_t most_entries = 3840;  // the signed permutations of 5 symbols
constexpr int entries_per_band = 16;

// In SVG units.
constexpr int flat = 24;      // the stretch that shows an entry
constexpr int turn = 32;      // the stretch in which a move is made
constexpr int width = 24;     // of a ribbon
constexpr int pitch = 32;     // from one ribbon to the next
constexpr int gap = 24;       // between bands
constexpr int margin = 40;    // on the left, for the ranks
constexpr int baseline = 17;  // of a label, from the top of its ribbon

// Blue, orange, green, purple, red, yellow, and then the hues between.
constexpr std::array hues{212, 32, 135, 280, 355, 55, 180, 320, 85, 245, 15};

template <class... Values>
  requires(std::is_scalar_v<Values> && ...)
std::string printed(const char* format, Values... values) {
  std::array<char, 400> text{};  // several times the longest line
  std::snprintf(text.data(), text.size(), format, values...);
  return text.data();
}

struct ribbon {
  int colour;  // from 0
  bool dark;
  int label;

  [[nodiscard]] std::string style() const { return printed("%c%d", dark ? 'd' : 'l', colour); }
};

class diagram {
 public:
  diagram(const any_order& order, int n, output& out) : order_{order}, n_{n}, out_{out} {}

  void write(int entries) {
    const int bands = (entries + entries_per_band - 1) / entries_per_band;
    const int across = margin + std::min(entries, entries_per_band) * (flat + turn) + gap / 2;
    const int down = bands * band_height() + gap / 2;
    out_
        << printed(
               R"(<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %d %d">)"
               "\n<title>%s for n = %d</title>\n<style>\n",
               across, down, across, down, order_.name, n_)
        << "text{font:bold 13px sans-serif;text-anchor:middle}\n"
           "path{stroke:#222;stroke-width:.7;stroke-linejoin:round}\n";
    for (int colour = 0; colour < n_; ++colour) {
      const int hue = hues.at(static_cast<std::size_t>(colour));
      out_ << printed(".l%d{fill:hsl(%d,90%%,76%%)} .d%d{fill:hsl(%d,75%%,32%%)}\n", colour, hue,
                      colour, hue);
    }
    out_ << "</style>\n" << R"(<rect width="100%" height="100%" fill="#fff"/>)" << "\n";

    std::vector<ribbon> first;
    std::vector<ribbon> before;
    bool leads_on = false;  // whether a move leads on from `before`
    int k = 0;
    order_.walk(static_cast<std::size_t>(n_), "0",
                [&](entry symbols, const std::optional<change>& move) {
                  const std::vector<ribbon> now = ribbons(symbols);
                  if (k == 0) first = now;
                  if (k > 0) write_move(k - 1, before, now);
                  write_entry(k, now);
                  ++k;
                  before = now;
                  leads_on = move.has_value();
                  return true;
                });
    if (leads_on) write_move(entries - 1, before, first);
    out_ << "</svg>\n";
  }

 private:
  [[nodiscard]] int band_height() const { return n_ * pitch + gap; }
  [[nodiscard]] static int left(int k) { return margin + k % entries_per_band * (flat + turn); }
  [[nodiscard]] int top(int k, std::ptrdiff_t position) const {
    return k / entries_per_band * band_height() + gap * 3 / 4 + static_cast<int>(position) * pitch;
  }

  [[nodiscard]] std::vector<ribbon> ribbons(entry symbols) const {
    std::vector<ribbon> all;
    for (const std::int8_t v : symbols) {
      all.push_back(order_.symbols == twisted::alphabet::bits
                        ? ribbon{static_cast<int>(all.size()), v == 1, v}
                        : ribbon{std::abs(v) - 1, v < 0, v});
    }
    return all;
  }

  void write_entry(int k, const std::vector<ribbon>& now) {
    if (k % entries_per_band == 0) {
      out_ << printed(R"(<text x="%d" y="%d" fill="#888">%d</text>)"
                      "\n",
                      margin / 2, top(k, 0) + baseline, k);
    }
    for (int position = 0; const ribbon& r : now) {
      const int y = top(k, position++);
      out_ << printed(
          R"(<path class="%s" d="M%d %dh%dv%dh-%dz"/><text x="%d" y="%d" fill="%s">%s%d</text>)"
          "\n",
          r.style().c_str(), left(k), y, flat, width, flat, left(k) + flat / 2, y + baseline,
          r.dark ? "#fff" : "#111", r.label < 0 ? "&#8722;" : "", std::abs(r.label));
    }
  }

  // Larger symbols are drawn later, and so pass over the smaller.
  void write_move(int k, const std::vector<ribbon>& before, const std::vector<ribbon>& after) {
    for (int colour = 0; colour < n_; ++colour) {
      const auto is_it = [colour](const ribbon& r) { return r.colour == colour; };
      const auto from = std::find_if(before.begin(), before.end(), is_it);
      const auto to = std::find_if(after.begin(), after.end(), is_it);
      const int x0 = left(k) + flat;
      const int y0 = top(k, from - before.begin());
      const int y1 = top(k, to - after.begin());
      if (from->dark == to->dark) {
        write_band(*from, x0, y0, y1);
      } else {
        write_taper(*from, x0, y0, x0 + turn / 2, (y0 + y1 + width) / 2);
        write_taper(*to, x0 + turn, y1, x0 + turn / 2, (y0 + y1 + width) / 2);
      }
    }
  }

  // A ribbon that keeps its side up.
  void write_band(const ribbon& r, int x, int y0, int y1) {
    const int half = turn / 2;
    const int drop = y1 - y0;
    out_ << printed(R"(<path class="%s" d="M%d %dc%d 0 %d %d %d %dv%dc%d 0 %d %d %d %dz"/>)"
                    "\n",
                    r.style().c_str(), x, y0, half, half, drop, turn, drop, width, -half, -half,
                    -drop, -turn, -drop);
  }

  // Half of a ribbon that turns over: its edges meet at the point where it is seen edge on.
  void write_taper(const ribbon& r, int x, int y, int tip_x, int tip_y) {
    const int bend = (x + tip_x) / 2;
    out_ << printed(R"(<path class="%s" d="M%d %dQ%d %d %d %dQ%d %d %d %dz"/>)"
                    "\n",
                    r.style().c_str(), x, y, bend, y, tip_x, tip_y, bend, y + width, x, y + width);
  }

  const any_order& order_;
  int n_;
  output& out_;
};

}  // namespace

void draw(const any_order& order, std::size_t n, output& out) {
  const std::uint64_t entries =
      entries_within(order, n, "a drawing can have " + std::to_string(most_entries) + " entries",
                     [](std::size_t /*n*/, std::uint64_t count) { return count <= most_entries; });
  diagram{order, static_cast<int>(n), out}.write(static_cast<int>(entries));
}

}  // namespace cli
