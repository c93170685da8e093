#include "tables.hpp"

[[gnu::section(".tables")]] constexpr std::array<twisted::signed_permutation<3>, 48> mountings =
    twisted::table<3>;

addresses seen_from_the_other_unit() {
  return {&twisted::table<4>, &twisted::changes<4>, &twisted::packed_table<4>,
          &twisted::packed_changes<6>};
}
