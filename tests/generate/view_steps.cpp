// A view pays for a jump once, and then steps.

#include "support/test.hpp"

namespace {

using twisted::orders::zaks;

struct work {
  int steps = 0;
  int undos = 0;
  int unranks = 0;
} done;

struct counted : zaks {
  static twisted::reversal step(std::span<std::int8_t> entry, int j) {
    ++done.steps;
    return zaks::step(entry, j);
  }
  static twisted::reversal undo(std::span<std::int8_t> entry, int j) {
    ++done.undos;
    return zaks::undo(entry, j);
  }
  static void from_digits(std::span<std::int8_t> entry, std::span<const int> counter) {
    ++done.unranks;
    zaks::from_digits(entry, counter);
  }
};

TEST_CASE("after a jump it unranks once, in either direction") {
  const auto& expected = twisted::table<5, zaks>;
  const twisted::view<5, counted> view;
  done = {};
  auto it = view.begin() + 10;
  for (std::size_t k = 11; k <= 110; ++k) REQUIRE(*++it == expected[k]);
  CHECK((done.unranks == 1 && done.steps == 99 && done.undos == 0));

  done = {};
  it = view.end();
  for (std::size_t k = 119; k >= 20; --k) REQUIRE(*--it == expected[k]);
  CHECK((done.unranks == 1 && done.steps == 0 && done.undos == 99));
}

// The built-in orders that have blocks take another cursor, which this name leads to as well.
struct counted_blocks : twisted::orders::plain_changes {
  static void from_digits(std::span<std::int8_t> entry, std::span<const int> gray) {
    ++done.unranks;
    plain_changes::from_digits(entry, gray);
  }
};

}  // namespace

template <>
inline constexpr bool twisted::detail::is_sweeping_order<counted_blocks> = true;

TEST_CASE("so it does from block to block") {
  const twisted::view<9, counted_blocks> view;
  for (const int way : {1, -1}) {
    auto it = view.begin() + 100'000;
    done = {};
    int leads = 0;
    for (int k = 0; k < 3000; ++k) leads += (*(way > 0 ? ++it : --it))[0];
    CHECK(done.unranks == 1);
    CHECK(leads >= 3000);
    CHECK(*it == twisted::unrank<9, twisted::orders::plain_changes>(100'000 + 3000 * way));
  }
}
