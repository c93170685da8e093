#include <random>

#include "support/test.hpp"

namespace {

using twisted::rank_range;
using twisted::shard;

TEST_CASE("shards tile the order, and differ in size by at most one") {
  for (const std::uint64_t k : {1U, 2U, 7U, 1000U}) {
    for (const rank_range whole : {rank_range{0, twisted::count(16)}, rank_range{5, 53},
                                   rank_range{0, ~std::uint64_t{0}}, rank_range{9, 9}}) {
      std::uint64_t next = whole.first;
      bool level = true;
      for (std::uint64_t i = 0; i < k; ++i) {
        const rank_range part = shard(whole, i, k);
        level = level && part.first == next && part.size() - whole.size() / k <= 1;
        next = part.last;
      }
      CHECK(level);
      CHECK(next == whole.last);
    }
  }
  CHECK_BOTH(shard<3>(1, 5) == rank_range{10, 20} && shard<3>(4, 5) == rank_range{39, 48});
  constexpr std::uint64_t many = 1'000'000'000'000'000'000;
  CHECK_BOTH(shard<16>(many - 1, many) == rank_range{1371195958099967999, 1371195958099968000});
}

// An engine with only three outcomes, to make a bias large if there is one.
struct three_sided {
  static constexpr unsigned min() { return 5; }
  static constexpr unsigned max() { return 7; }
  unsigned operator()() { return 5 + static_cast<unsigned>(source() % 3); }
  std::mt19937_64 source;
};

TEST_CASE_TEMPLATE("sampling is uniform", Engine, std::mt19937, std::mt19937_64, std::minstd_rand,
                   std::ranlux48_base, three_sided) {
  Engine engine{};
  std::array<int, 48> seen{};
  for (int draw = 0; draw < 48'000; ++draw)
    ++seen[twisted::rank<std::size_t>(twisted::sample<3>(engine))];
  Engine same = engine;
  for (int draw = 0; draw < 500; ++draw)
    REQUIRE(twisted::sample<7>(engine) == twisted::sample(7, same));
  double chi_squared = 0;
  for (const int times : seen) chi_squared += (times - 1000.0) * (times - 1000.0) / 1000;
  CHECK(chi_squared < 90);  // With 47 degrees of freedom, chance passes this once in 6,000.
}

TEST_CASE("sampling works at any n, and for any order") {
  std::mt19937 engine{127};
  std::array<std::int8_t, 127> entry{};
  std::array<bool, 255> came_first{};
  for (int draw = 0; draw < 4000; ++draw) {
    twisted::sample(entry, engine);
    const int first = twisted::signed_permutation<127>{entry}[0] + 127;
    came_first[static_cast<std::size_t>(first)] = true;
  }
  CHECK(std::count(came_first.begin(), came_first.end(), true) == 254);

  const auto unsigned_entry = twisted::sample<30, twisted::orders::zaks>(engine);
  CHECK(*std::min_element(unsigned_entry.begin(), unsigned_entry.end()) == 1);
}

}  // namespace
