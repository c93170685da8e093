// Proves the orders at compile time. tests/limits has n = 6, and diagnostics/misuse.cpp the flawed
// orders.

#include "support/theorem.hpp"

#include "support/built_in_orders.hpp"
#include "support/orders.hpp"
#include "support/test.hpp"

namespace {

using namespace twisted;

static_assert(theorem_holds<0, 1>() && theorem_holds<1, 2>() && theorem_holds<2, 8>());
static_assert(theorem_holds<3, 48>() && theorem_holds<4, 384>() && theorem_holds<5, 3840>());

// The structure that the tuned paths rest on, by the tests' own arithmetic.
static_assert(assert_for_all_steps<4>([](const auto& before, twist /*move*/, const auto& after) {
  return properties::one_twist_apart(before.data(), after.data(), 4) &&
         properties::determinant(before.data(), 4) == -properties::determinant(after.data(), 4);
}));
static_assert(assert_for_all<4>([](const auto& p) {
  const std::size_t row = rank(p) / 24;
  const std::size_t r = row % 2 == 0 ? rank(p) % 24 : 23 - rank(p) % 24;
  return properties::belongs_to_row(p.data(), table<4, orders::plain_changes>[r].data(), 4, row);
}));

template <order Order, std::size_t N = 4>
constexpr bool valid = assert_valid_order<0, Order>() && assert_valid_order<1, Order>() &&
                       assert_valid_order<N, Order>();

#define PROVE_ORDER(name) static_assert(valid<orders::name>);
EACH_BUILT_IN_ORDER(PROVE_ORDER)
static_assert(valid<orders::corbett, 5>);
static_assert(assert_valid_order<4, orders::mixed_radix_gray<3, 1, 5, 2>>(pieces_of<7>));
static_assert(valid<test::odometer, 3>);

TEST_CASE("the tables that are made in closed form are the generator's, twists included") {
  test::for_sizes<1, 2, 3, 4, 5, 6>([]<std::size_t N>() {
    generator g{N};
    std::size_t wrong = 0;
    for (std::size_t k = 0; k < table<N>.size(); ++k) {
      wrong += !test::same(table<N>[k], g.current());
      wrong += changes<N>[k] != (g.next() ? g.last_twist() : twist{0, 1});
    }
    CHECK(wrong == 0);
  });
}

// Each step writes down the digit that it was told of, and each undo checks it.
template <bool Signed>
struct told {
  static constexpr bool signed_ruler = Signed;
  static constexpr bool reads_digit = true;
  static constexpr std::size_t digits(std::size_t n) { return n; }
  static constexpr int base(std::size_t /*n*/, std::size_t j) { return j == 2 ? 1 : 3; }
  static constexpr void start(std::span<std::int8_t> entry) {
    from_digits(entry, std::array<int, 4>{});
  }
  static constexpr void step(std::span<std::int8_t> entry, int j, int digit) {
    set(entry, j, digit + (j > 0 ? 1 : -1), 0);
  }
  static constexpr void undo(std::span<std::int8_t> entry, int j, int digit) {
    set(entry, j, digit, 2);
  }
  static constexpr void from_digits(std::span<std::int8_t> entry, std::span<const int> given) {
    for (std::size_t i = 0; i < entry.size(); ++i) entry[i] = static_cast<std::int8_t>(given[i]);
  }
  static constexpr void set(std::span<std::int8_t> entry, int j, int digit, std::int8_t faster) {
    const std::size_t place = reference::index(reference::size_of(j) - 1);
    entry[place] = static_cast<std::int8_t>(digit);
    for (std::size_t i = 0; !Signed && i < place; ++i) entry[i] = i == 1 ? std::int8_t{0} : faster;
  }
};

TEST_CASE_TEMPLATE("an order can ask for the digit that moves", Order, told<true>, told<false>) {
  static_assert(assert_valid_order<4, Order>());
  for (std::size_t k = 1; k < 26; ++k) {
    generator<4, Order> g;
    g.seek(k);
    CHECK((g.next() && g.current() == unrank<4, Order>(k + 1) &&
           g.current() == table<4, Order>[k + 1]));
    CHECK((g.prev() && g.prev() && g.current() == unrank<4, Order>(k - 1)));
  }
}

}  // namespace
