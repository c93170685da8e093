// A user's tables, declared merely const. They must take flash for themselves and nothing else.

#include <twisted/twisted.hpp>

#include "board.hpp"

extern const auto leads = twisted::table_of<5>([](const auto& p) { return p[0]; });

namespace {
volatile std::size_t last = 3839;
}  // namespace

int program() {
  const std::size_t k = last;
  board::check(leads[k] == -1, "a table of entries");
  board::check(twisted::inverse_table<4>[k % 384] == 383, "a table of the group");
  board::check(
      twisted::tabulate<4000>([](std::size_t i) { return static_cast<std::uint8_t>(i); })[k] == 255,
      "a table with no name");
  return 0;
}
