// The block path in the orders that relabel their base between blocks, against the engine's steps.

#include <random>

#include "support/built_in_orders.hpp"
#include "support/paths.hpp"

namespace {

using namespace twisted;

// Heap's order, from a start that is not the identity and with no from_digits.
struct heap {
  static constexpr alphabet symbols = alphabet::signed_permutation;
  static constexpr bool signed_ruler = false;
  static constexpr bool reads_digit = true;
  static constexpr std::size_t digits(std::size_t n) { return n == 0 ? 0 : n - 1; }
  static constexpr std::size_t base(std::size_t /*n*/, std::size_t j) { return j + 1; }
  static constexpr void start(std::span<std::int8_t> entry) {
    orders::zaks::start(entry);
    if (entry.size() >= 3) twisted::apply(twist{0, 3}, entry);
  }
  static constexpr void step(std::span<std::int8_t> entry, int j, int digit) {
    std::swap(entry[static_cast<std::size_t>(j % 2 == 0 ? 0 : digit)],
              entry[static_cast<std::size_t>(j)]);
  }
};

struct own_twists : orders::twisted_plain_changes {};

}  // namespace

template <>
inline constexpr bool twisted::enable_blocks<heap> = true;
template <>
inline constexpr bool twisted::enable_blocks<own_twists> = true;

namespace {

static_assert(assert_valid_order<4, heap>() && assert_valid_order<4, own_twists>());

static_assert(enable_blocks<orders::zaks> && enable_blocks<orders::corbett> &&
              enable_blocks<orders::burnt_pancakes> && enable_blocks<orders::coxeter_changes>);

template <order Order>
void check_ranges(const doctest::String& name) {
  CAPTURE(name);
  std::mt19937_64 random{1};
  test::on_every_path([&] {
    for (std::size_t n = 0; n <= 17; ++n) {
      const std::uint64_t total = count<Order>(std::min<std::size_t>(n, 16));
      for (const std::uint64_t first :
           {std::uint64_t{0}, random() % total, total - std::min<std::uint64_t>(total, 900)}) {
        const std::uint64_t last = std::min(total, first + 2200);
        generator g{n, Order{}};
        g.seek(first);
        std::uint64_t k = first;
        for_each<Order>(n, first, last, [&](auto entry) {
          return test::same(entry, g.current()) && (g.next(), ++k > 0);
        });
        REQUIRE_MESSAGE(k == last, "n = ", n, ", from ", first);
      }
    }
  });
}

// paths.cpp tests the two plain changes.
#define CHECK_ORDER(name)                                                                \
  if constexpr (enable_blocks<orders::name> && !detail::is_sweeping_order<orders::name>) \
    check_ranges<orders::name>(#name);

TEST_CASE("ranges of ranks") {
  EACH_BUILT_IN_ORDER(CHECK_ORDER)
  check_ranges<own_twists>("own_twists");
}

TEST_CASE("a fixed n, and a user's order that cannot seek") {
  test::on_every_path([] {
    generator<8, heap> g;
    std::size_t k = 0;
    for_each<8, heap>([&](const auto& p) {
      if (p != g.current()) return false;
      g.next();
      ++k;
      return true;
    });
    CHECK(k == 40'320);

    std::vector<signed_permutation<7>> filled(2000);
    fill<7, orders::burnt_pancakes>(filled, 12'345);
    for (k = 0; k < filled.size(); k += 37)
      CHECK(filled[k] == unrank<7, orders::burnt_pancakes>(12'345 + k));
  });
}

}  // namespace
