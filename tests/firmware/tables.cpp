// Reads every kind of table, from two translation units.

#include "tables.hpp"

#include "board.hpp"

using board::check;
using namespace twisted;

int program() {
  check(seen_from_the_other_unit() ==
            addresses{&table<4>, &changes<4>, &packed_table<4>, &packed_changes<6>},
        "each table has one address");

  std::size_t k = 0;
  for (const auto entry : packed_table<4>) {
    check(entry == table<4>[k], "the packed table is the table");
    const auto next = apply(changes<4>[k], entry);
    check(next == table<4>[++k % 384], "the changes lead through it");
  }

  generator<6> g;
  k = 0;
  for (const twist t : packed_changes<6>) {
    if (k++ == 800) break;
    check(g.next() && t == g.last_twist(), "the packed changes are the generator's");
  }

  for (k = 0; k < mountings.size(); ++k) check(rank(mountings[k]) == k, "the copy is in order");
  return 0;
}
