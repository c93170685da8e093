// Which priorities of 1-twists and 2-twists make the greedy algorithm reach every signed
// permutation?

#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <optional>
#include <vector>

#include <twisted/greedy.hpp>
#include <twisted/twisted.hpp>

#include "check.hpp"

namespace {

constexpr int n = 4;
using permutation = twisted::signed_permutation<n>;

// Twists a symbol with its left (-1) or right (+1) neighbour, or alone (0), wherever it stands.
struct twist_symbol {
  int symbol;
  int side;

  std::optional<permutation> operator()(const permutation& p) const {
    int at = 0;
    while (std::abs(p[static_cast<std::size_t>(at)]) != symbol) ++at;
    if (at + side < 0 || at + side >= n) return std::nullopt;
    return twisted::apply(twisted::twist{side < 0 ? at - 1 : at, side == 0 ? 1 : 2}, p);
  }
};

using moves = std::vector<twist_symbol>;
enum class first : std::uint8_t { largest, smallest };

moves twists(int length, first preferred) {
  moves list;
  for (int k = 0; k < n; ++k) {
    const int symbol = preferred == first::largest ? n - k : k + 1;
    list.push_back({symbol, 1 - length});
    if (length == 2) list.push_back({symbol, 1});
  }
  return list;
}

moves operator+(moves a, const moves& b) {
  for (const twist_symbol move : b) a.push_back(move);
  return a;
}

template <class Move>
  requires twisted::greedy_move<Move, permutation>
auto report(const char* priority, const std::vector<Move>& list) {
  auto found = twisted::greedy(permutation{}, list, twisted::count(n), 1000);
  std::cout << std::left << std::setw(58) << priority << std::right << std::setw(4) << found.size()
            << (found.complete() ? "  succeeds" : "  fails")
            << (found.complete() && found.cyclic() ? ", cyclic\n" : "\n");
  return found;
}

}  // namespace

int main() {
  using enum first;
  const auto paper = report("2-twists, largest first; then 1-twists, largest first",
                            twists(2, largest) + twists(1, largest));
  report("2-twists, largest first; then 1-twists, smallest first",
         twists(2, largest) + twists(1, smallest));
  report("2-twists, smallest first; then 1-twists, smallest first",
         twists(2, smallest) + twists(1, smallest));
  report("1-twists, largest first; then 2-twists, largest first",
         twists(1, largest) + twists(2, largest));
  report("1-twists, smallest first; then 2-twists, largest first",
         twists(1, smallest) + twists(2, largest));
  report("2-twists, leftmost first; then 1-twists, leftmost first",
         std::vector<twisted::twist>{{0, 2}, {1, 2}, {2, 2}, {0, 1}, {1, 1}, {2, 1}, {3, 1}});
  const auto ones = report("1-twists alone", twists(1, largest));
  const auto twos = report("2-twists alone", twists(2, largest));

  check(paper.complete() && paper.cyclic(), "the paper's priority gives a cycle");
  check(std::equal(paper.begin(), paper.end(), twisted::table<n>.begin()),
        "which is twisted plain changes");
  check(ones.size() == 16, "1-twists never move a symbol");
  check(twos.size() == 24, "2-twists tie each sign to its position");
}
