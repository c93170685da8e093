// tests/limits has the largest tables, and tests/firmware what they take on a board.

#include <optional>
#include <string_view>

#include "support/orders.hpp"
#include "support/test.hpp"

namespace {

using namespace twisted;

constexpr auto is_involution = [](const auto& p) { return p == inverse(p); };

TEST_CASE("tables are std::arrays, whatever their size") {
  constexpr auto square = [](std::size_t k) { return k * k; };
  constexpr auto squares = tabulate<1001>(square);
  static_assert(std::same_as<decltype(squares), const std::array<std::size_t, 1001>>);
  for (std::size_t k = 0; k < squares.size(); ++k) REQUIRE(squares[k] == k * k);
  CHECK_BOTH(tabulate<0>(square).empty() && tabulate<1>(square)[0] == 0);
  CHECK((tabulate<1001>(square, pieces_of<1000>) == squares &&
         tabulate<1001>(square, pieces_of<9999>) == squares));
  CHECK_BOTH(entries_where<3>([](const auto& p) { return p[0] == 0; }).empty());
  CHECK_BOTH(table_of<0>(is_involution) == std::array{true});
}

struct padded {
  char c;
  double d;
  bool b;
  friend constexpr bool operator==(const padded&, const padded&) = default;
};

struct no_default {
  constexpr explicit no_default(std::size_t k) : value{k} {}
  const std::size_t value;
  friend constexpr bool operator==(const no_default&, const no_default&) = default;
};

struct bits {
  unsigned low : 3, high : 9;
  friend constexpr bool operator==(const bits&, const bits&) = default;
};

struct nothing {
  friend constexpr bool operator==(nothing, nothing) = default;
};

template <class Function>
bool is_tabulated(Function function) {
  const auto& made = tabulate<70>(function, pieces_of<16>);
  std::size_t k = 0;
  return made.size() == 70 && std::all_of(made.begin(), made.end(), [&](const auto& value) {
           return value == function(k++);
         });
}

TEST_CASE("an element can be of any literal type") {
  using std::size_t;
  CHECK(is_tabulated([](size_t k) { return padded{'a', static_cast<double>(k) / 4, k % 2 == 0}; }));
  CHECK(is_tabulated([](size_t k) { return static_cast<long double>(k) / 8; }));
  CHECK(is_tabulated([](size_t k) { return to_matrix<float>(table<4>[k]); }));
  CHECK(is_tabulated([](size_t k) { return no_default{k}; }));
  CHECK(is_tabulated([](size_t k) {
    return bits{static_cast<unsigned>(k) & 7U, static_cast<unsigned>(k) & 511U};
  }));
  CHECK(is_tabulated([](size_t k) { return k % 3 == 0 ? std::nullopt : std::optional{k}; }));
  CHECK(is_tabulated([](size_t k) { return std::string_view{"twisted"}.substr(k % 7); }));
  CHECK(is_tabulated([](size_t k) { return std::pair{k, &table<4>[k]}; }));
  CHECK(is_tabulated([](size_t k) -> const auto& { return table<4>[k]; }));
  CHECK(is_tabulated([](size_t /*k*/) { return nothing{}; }));
  CHECK(is_tabulated([](size_t /*k*/) { return std::array<int, 0>{}; }));
}

TEST_CASE("tables of an order's entries") {
  CHECK_BOTH(table_of<3, orders::zaks>([](const auto& p) { return int{p[0]}; }) ==
             std::array{1, 2, 3, 1, 2, 3});
  CHECK_BOTH(entries_where<2, test::odometer>([](const auto& e) { return e[0] + e[1] == 9; }) ==
             std::array<std::array<std::int8_t, 2>, 2>{{{5, 4}, {4, 5}}});

  std::vector<signed_permutation<4>> expected;
  std::copy_if(table<4>.begin(), table<4>.end(), std::back_inserter(expected), is_involution);
  CHECK(test::same(entries_where<4>(is_involution), expected));
}

TEST_CASE("involutions are OEIS A000898") {
  CHECK_BOTH(count_where<0>(is_involution) == 1 && count_where<3>(is_involution) == 20);
  CHECK_BOTH(count_where<4>(is_involution, pieces_of<100>) == 76);
  CHECK(count_where<7>(is_involution) == 6512);
}

template <std::size_t N, order Order>
void check_group_tables() {
  const auto& entries = table<N, Order>;
  const auto& products = product_table<N, Order>;
  const auto& inverses = inverse_table<N, Order>;
  REQUIRE((products.size() == entries.size() && inverses.size() == entries.size()));
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    wrong += entries.at(inverses[i]) * entries[i] != signed_permutation<N>{};
    for (std::size_t j = 0; j < entries.size(); ++j)
      wrong += entries.at(products[i][j]) != entries[i] * entries[j];
  }
  CHECK(wrong == 0);
}

// It has no rank, and does not begin at the identity.
struct turns {
  static constexpr alphabet symbols = alphabet::permutation;
  static constexpr bool signed_ruler = false;
  static constexpr std::size_t digits(std::size_t /*n*/) { return 1; }
  static constexpr std::size_t base(std::size_t n, std::size_t /*j*/) { return n; }
  static constexpr void start(std::span<std::int8_t> entry) {
    orders::zaks::start(entry), step(entry, 1);
  }
  static constexpr void step(std::span<std::int8_t> entry, int /*j*/) {
    std::rotate(entry.begin(), entry.begin() + 1, entry.end());
  }
};

TEST_CASE("the group's tables") {
  static_assert(
      std::same_as<decltype(product_table<3>), const std::array<std::array<std::uint8_t, 48>, 48>>);
  static_assert(std::same_as<decltype(inverse_table<4>), const std::array<std::uint16_t, 384>>);
  check_group_tables<0, orders::twisted_plain_changes>();
  check_group_tables<3, orders::twisted_plain_changes>();
  check_group_tables<2, orders::burnt_pancakes>();
  check_group_tables<4, orders::plain_changes>();
  check_group_tables<7, turns>();
}

}  // namespace

namespace {

struct tag {};
struct with_empty_base : tag {
  int value;
};
struct with_empty_member {
  [[no_unique_address]] tag mark;
  int value;
};
class with_private_parts : tag {
 public:
  constexpr explicit with_private_parts(std::size_t k) : value_{k} {}
  [[nodiscard]] constexpr std::size_t value() const { return value_; }

 private:
  std::size_t value_;
};

constexpr auto bases =
    twisted::tabulate<800>([](std::size_t k) { return with_empty_base{{}, static_cast<int>(k)}; });
constexpr auto members = twisted::tabulate<800>(
    [](std::size_t k) { return with_empty_member{{}, static_cast<int>(k)}; });
constexpr auto privates =
    twisted::tabulate<800>([](std::size_t k) { return with_private_parts{k}; });

constexpr auto doubled = twisted::tabulate<800>([](std::size_t k) consteval { return 2 * k; });
constexpr auto lasts = twisted::table_of<3>([](const auto& p) consteval { return p[2]; });
constexpr auto fixing =
    twisted::entries_where<3>([](const auto& p) consteval { return p[0] == 1; });

}  // namespace

TEST_CASE("values may have empty parts") {
  CHECK_BOTH(bases[799].value == 799 && members[799].value == 799 && privates[799].value() == 799);
}

TEST_CASE("a table's callable may be consteval") {
  CHECK_BOTH(doubled[799] == 1598 && lasts[1] == -2 && fixing.size() == 8);
}
