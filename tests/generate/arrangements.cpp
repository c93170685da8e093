#include <functional>
#include <memory>
#include <numeric>

#include "support/test.hpp"

namespace {

using namespace twisted;

// Whether the first `most` arrangements of 1..n spell the generator's entries, with its twists.
template <class T, std::size_t Extent>
constexpr bool follows_the_order(std::span<T, Extent> x, std::uint64_t most = 3000) {
  std::iota(x.begin(), x.end(), T{1});
  generator g{x.size()};
  std::uint64_t visited = 0;
  bool right = true;
  const bool whole = for_each_arrangement(x, [&](twist t) {
    right =
        right && (visited == 0 || g.next()) && t == g.last_twist() && test::same(x, g.current());
    return ++visited < most;
  });
  if (!whole) return right && visited == most && test::same(x, g.current());
  const bool ended = !g.next();
  g.seek(0);
  return right && ended && test::same(x, g.current());
}

template <class T, std::size_t N>
constexpr bool follows_the_order(std::uint64_t most = 3000) {
  std::array<T, N> x{};
  return follows_the_order(std::span{x}, most);
}

TEST_CASE("every arrangement, in rank order, and then the data as it began") {
  test::for_sizes<0, 1, 3, 4, 5, 6, 9, 17>(
      []<std::size_t N>() { CHECK(follows_the_order<double, N>(50'000)); });
  CHECK((follows_the_order<float, 5>(50'000) && follows_the_order<std::int16_t, 5>(50'000)));
  for (std::size_t n = 0; n <= 127; n += n < 17 ? 1 : 55) {
    std::vector<double> x(n);
    CHECK(follows_the_order(std::span{x}, n <= 6 ? 50'000 : 3000));
  }
  CHECK_BOTH(follows_the_order<int, 2>() && follows_the_order<double, 4>());
  std::vector<int> too_long(128);
  CHECK_REFUSED("n must be in 0..127",
                for_each_arrangement(std::span{too_long}, [](twist /*t*/) {}));
}

TEST_CASE("elements that can only be moved, with a negation of their own") {
  const auto negation = [](std::unique_ptr<int> box) {
    *box = -*box;
    return box;
  };
  for (const std::size_t n : {2U, 4U}) {
    std::vector<std::unique_ptr<int>> boxes;
    while (boxes.size() < n) boxes.push_back(std::make_unique<int>(boxes.size() + 1));
    std::uint64_t k = 0;
    const auto spelt = [&] {
      std::vector<int> symbols(n);
      std::transform(boxes.begin(), boxes.end(), symbols.begin(),
                     [](const auto& box) { return *box; });
      return rank(symbols);
    };
    CHECK(for_each_arrangement(
        std::span{boxes}, [&](twist /*t*/) { return spelt() == k++; }, negation));
    CHECK((k == count(n) && spelt() == 0));
  }
  std::array bits{true, false, false, true};
  std::size_t k = 0;
  CHECK(for_each_arrangement(
      std::span{bits},
      [&, first = bits](twist /*t*/) {
        return bits == twisted::apply(table<4>[k++], first, std::logical_not {});
      },
      std::logical_not{}));
}

TEST_CASE("the most negative integer saturates while it is negated, and comes back") {
  constexpr std::array<std::int16_t, 4> first{7, -32768, 32767, -32768};
  auto x = first;
  std::size_t k = 0;
  CHECK(for_each_arrangement(
      std::span{x}, [&](twist /*t*/) { return x == twisted::apply(table<4>[k++], first); }));
  CHECK((k == 384 && x == first));
}

TEST_CASE("a visitor that throws leaves the data at its arrangement") {
  std::array x{1.0, 2.0, 3.0, 4.0, 5.0};
  auto thrower = [k = 0](twist /*t*/) mutable {
    if (k++ == 1234) throw std::runtime_error{"stop"};
  };
  CHECK_THROWS_WITH(for_each_arrangement(std::span{x}, thrower), "stop");
  CHECK(test::same(x, table<5>[1234]));
}

}  // namespace
