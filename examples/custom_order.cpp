// A new order, from its start, its bases and what each term of the ruler does: the Towers of Hanoi.

#include <iostream>

#include <twisted/io.hpp>

#include "check.hpp"

// entry[d] is the peg that disc d + 1 is on. The binary ruler sequence names the disc to move.
struct hanoi {
  static constexpr bool signed_ruler = false;
  static constexpr std::size_t digits(std::size_t n) { return n; }
  static constexpr int base(std::size_t /*n*/, std::size_t /*j*/) { return 2; }

  static constexpr void start(std::span<std::int8_t> pegs) {
    for (auto& peg : pegs) peg = 0;
  }

  // Each disc keeps circling the pegs one way, and neighbours in size go opposite ways.
  static constexpr void step(std::span<std::int8_t> pegs, int j) {
    const auto disc = static_cast<std::size_t>(j);
    const int turn = (pegs.size() - disc) % 2 == 0 ? 2 : 1;
    pegs[disc - 1] = static_cast<std::int8_t>((pegs[disc - 1] + turn) % 3);
  }
};

static_assert(twisted::assert_valid_order<5, hanoi>());
static_assert(twisted::table<3, hanoi>.back() == std::array<std::int8_t, 3>{2, 2, 2});

int main() {
  twisted::generator<3, hanoi> g;
  while (g.next()) {
    std::cout << "move disc " << g.last_move() << ": " << twisted::to_string(g.current()) << '\n';
  }

  int positions = 0;
  twisted::for_each<hanoi>(10, [&](std::span<const std::int8_t> /*pegs*/) { ++positions; });
  check(positions == 1024, "ten discs take 1,023 moves");
}
