// The traversal that makes the largest symbol's sweeps in a loop, against the generator. for_each
// takes that path past n = 16, and in a constant expression at any n from 4.

#include <boost/multiprecision/cpp_int.hpp>

#include "support/test.hpp"

namespace {

using namespace twisted;
using boost::multiprecision::cpp_int;

// Whether the range visits exactly what the generator gives from `first`.
template <std::size_t N, class Order, class Rank>
constexpr bool follows_the_generator(const Rank& first, int entries) {
  generator<N, Order> fixed;
  fixed.seek(first);
  auto sized = fixed;
  int visits = 0;
  const auto follow = [&](generator<N, Order>& g) {
    return [&](const auto& entry) {
      const bool same = test::same(entry, g.current());
      g.next();
      ++visits;
      return same;
    };
  };
  const Rank last = first + static_cast<Rank>(entries);
  return for_each<N, Order>(first, last, follow(fixed)) &&
         for_each<Order>(N, first, last, follow(sized)) && visits == 2 * entries;
}

template <std::size_t N, class Order>
void check_ranges() {
  constexpr bool takes_a_sample = N > 32;  // All the cases would take too long.
  // Around each depth of carry, up to the end of the order, with every place in a sweep.
  const auto total = count<Order, cpp_int>(N);
  cpp_int period = 1;
  for (std::size_t j = 1; j <= Order::digits(N); period *= Order::base(N, j), ++j) {
    if (takes_a_sample && j % 16 > 3) continue;
    const int before = static_cast<int>(j % N) + 1;
    for (const int times : {1, 2, 3}) {
      const cpp_int boundary = period * times;
      if (boundary >= before && boundary + 2 * N <= total)
        REQUIRE(
            follows_the_generator<N, Order>(cpp_int{boundary - before}, before + int{N} + times));
    }
  }
  // Short ranges that end at the last entry, and short ranges with a narrow type of rank.
  for (int entries = 0; entries <= 2 * int{N}; entries += takes_a_sample ? 9 : 1) {
    REQUIRE(follows_the_generator<N, Order>(cpp_int{total - entries - (entries == 0 ? 1 : 0)},
                                            entries));
    REQUIRE(follows_the_generator<N, Order>(std::uint8_t{3}, entries / 2));
  }
  CHECK(follows_the_generator<N, Order>(std::uint64_t{123'456'789'012}, 40'000));
}

TEST_CASE_TEMPLATE("a range may start and end anywhere", Order, orders::twisted_plain_changes,
                   orders::plain_changes) {
  check_ranges<17, Order>();
  check_ranges<18, Order>();
  check_ranges<127, Order>();
  static_assert(follows_the_generator<4, Order>(0, count<Order>(4)) &&
                follows_the_generator<5, Order>(37, 83));
}

TEST_CASE("a visitor can stop at any entry or twist") {
  for (int wanted = 1; wanted != 600; ++wanted) {
    generator<17> g;
    int visits = 0;
    CHECK_FALSE(for_each<17>([&](const auto& entry) {
      if (visits != 0) g.next();
      return ++visits != wanted && entry == g.current();
    }));
    generator<17> h;
    int twists = 0;
    CHECK_FALSE(for_each_twist(
        17, [&](twist t) { return ++twists != wanted && h.next() && t == h.last_twist(); }));
    REQUIRE((visits == wanted && twists == wanted));
  }
}

TEST_CASE("fill takes the same path") {
  std::vector<signed_permutation<19>> entries(1000);
  fill<19>(entries, std::int8_t{100});
  for (std::size_t k = 0; k != entries.size(); ++k) REQUIRE(rank<cpp_int>(entries[k]) == k + 100);
}

}  // namespace
