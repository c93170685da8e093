// One suite of laws, for every order.

#include <numeric>
#include <optional>
#include <set>

#include "support/built_in_orders.hpp"
#include "support/orders.hpp"
#include "support/reference.hpp"
#include "support/test.hpp"

namespace {

using namespace twisted::orders;
using test::odometer;
using test::same;

// Whether a move is one that the order is allowed.
constexpr bool legal(twisted_plain_changes /*order*/, twisted::twist t) { return t.length <= 2; }
constexpr bool legal(plain_changes /*order*/, twisted::reversal r) { return r.length == 2; }
constexpr bool legal(zaks /*order*/, twisted::reversal r) { return r.position == 0; }
constexpr bool legal(burnt_pancakes /*order*/, twisted::twist t) { return t.position == 0; }
constexpr bool legal(corbett /*order*/, twisted::prefix_rotation r) { return r.to_front; }
constexpr bool legal(binary_counting /*order*/, twisted::suffix_complement c) {
  return c.length != 0;
}
constexpr bool legal(reflected_gray /*order*/, twisted::digit_step s) {
  return s.delta * s.delta == 1;
}
template <auto... Bases>
constexpr bool legal(mixed_radix_gray<Bases...> /*order*/, twisted::digit_step s) {
  return s.delta * s.delta == 1;
}
// This order is allowed every move of its type.
constexpr bool legal(coxeter_changes /*order*/, twisted::coxeter_move /*move*/) { return true; }

// Each returns the name of the law that is broken, or an empty string.

template <std::size_t N, class Order>
doctest::String table_laws(std::size_t count) {
  static_assert(
      requires(twisted::move_t<Order> move) { legal(Order{}, move); },
      "give this order an overload of legal(), at the top of this file");
  const auto& table = twisted::table<N, Order>;
  const auto& changes = twisted::changes<N, Order>;
  if (table.size() != count || twisted::count<Order>(N) != count) return "count";
  if (std::set(table.begin(), table.end()).size() != count) return "distinct";
  const std::size_t moves = test::cyclic<Order> && count > 1 ? count : count - 1;
  if (changes.size() != moves) return "number of changes";
  std::size_t k = 0;
  for (const auto move : changes) {
    if (!legal(Order{}, move)) return "legal moves";
    if (!twisted::to_string(move).ends_with('}')) return "a move prints as C++";
    const auto moved = twisted::apply(move, table[k]);
    if (moved != table[++k % count]) return "changes";
  }
  for (k = 0; k < count; ++k) {
    if (twisted::unrank<N, Order>(k) != table[k]) return "unrank";
    if (twisted::rank<Order>(table[k]) != k) return "rank";
  }
  return "";
}

template <std::size_t N, class Order>
doctest::String traversal_laws() {
  const auto& table = twisted::table<N, Order>;
  twisted::generator<N, Order> g;
  for (std::size_t k = 1; k < table.size(); ++k) {
    if (!g.next() || g.current() != table[k]) return "forward";
    if (twisted::apply(g.last_move(), table[k - 1]) != table[k]) return "forward move";
  }
  if (g.next() || g.current() != table.back()) return "the end";
  for (std::size_t k = table.size() - 1; k-- > 0;) {
    if (!g.prev() || g.current() != table[k]) return "backward";
    if (twisted::apply(g.last_move(), table[k + 1]) != table[k]) return "backward move";
  }
  if (g.prev() || g.current() != table.front()) return "the start";

  std::size_t k = 0;
  twisted::for_each<N, Order>([&](const auto& entry) { return entry == table[k] && ++k > 0; });
  if (k != table.size()) return "callback";

  constexpr twisted::view<N, Order> view;
  static_assert(std::ranges::random_access_range<decltype(view)> &&
                std::ranges::view<twisted::view<N, Order>>);
  auto it = view.end();
  if (!same(view, table) || view.size() != table.size()) return "view";
  for (k = table.size(); k-- > 0;) {
    if (*--it != table[k] || view.begin()[it - view.begin()] != view[k]) return "view backward";
  }
  return "";
}

// A run-time n, stepped from the start, agrees with seek and rank at every entry.
template <class Order>
doctest::String jump_laws(std::size_t n) {
  twisted::generator stepped{n, Order{}};
  twisted::generator sought{n, Order{}};
  std::uint64_t k = 0;
  const bool agree = twisted::for_each<Order>(n, [&](auto entry) {
    sought.seek(k);
    const bool here = same(entry, stepped.current()) && same(entry, sought.current()) &&
                      twisted::rank<Order>(entry) == k;
    auto back = sought;
    const bool behind = k == 0 || (back.prev() && twisted::rank<Order>(back.current()) == k - 1);
    ++k;
    return here && behind && stepped.next() == sought.next() &&
           same(stepped.current(), sought.current());
  });
  return agree && k == twisted::count<Order>(n) ? "" : "jump";
}

template <std::size_t N, class Order>
void check_laws(std::size_t count) {
  CAPTURE(N);
  CHECK(table_laws<N, Order>(count) == "");
  CHECK(traversal_laws<N, Order>() == "");
}

template <class Order>
void check_order() {
  constexpr bool bits = Order::symbols == twisted::alphabet::bits;
  constexpr bool plain = Order::symbols == twisted::alphabet::permutation;
  // For 4 symbols there are 4! orderings and 2^4 choices of signs or bits.
  constexpr std::size_t orderings = bits ? 1 : 24;
  constexpr std::size_t choices = plain ? 1 : 16;
  check_laws<0, Order>(1);
  check_laws<1, Order>(plain ? 1 : 2);
  check_laws<4, Order>(orderings * choices);
  for (std::size_t n = 0; n <= (plain ? 7 : 5); ++n) {
    CAPTURE(n);
    CHECK(jump_laws<Order>(n) == "");
  }

  // Far from where a test can walk to.
  twisted::generator g{25, Order{}};
  const auto k = twisted::count<Order, test::uint128>(25) / 7 * 3;
  g.seek(k);
  for (unsigned step = 1; step < 60; ++step) {
    CHECK((g.next() && twisted::rank<Order, test::uint128>(g.current()) == k + step));
  }
}

#define CHECK_ORDER(name) \
  TEST_CASE("the laws, for " #name) { check_order<name>(); }
EACH_BUILT_IN_ORDER(CHECK_ORDER)

TEST_CASE("the laws, for mixed radices") {
  static_assert(test::cyclic<mixed_radix_gray<3, 1, 2, 1>> &&
                !test::cyclic<mixed_radix_gray<2, 300>>);
  check_laws<0, mixed_radix_gray<>>(1);
  check_laws<1, mixed_radix_gray<1>>(1);
  check_laws<4, mixed_radix_gray<3, 1, 2, 1>>(6);
  check_laws<2, mixed_radix_gray<2, 300>>(600);
  CHECK(jump_laws<mixed_radix_gray<3, 1, 4, 5>>(4) == "");
}

TEST_CASE("a user's order gets tables, generators and traversal") {
  static_assert(twisted::order<odometer> && !twisted::order<int>);
  static_assert(std::ranges::forward_range<twisted::view<4, odometer>>);
  static_assert(!std::ranges::bidirectional_range<twisted::view<4, odometer>>);
  const auto& expected = twisted::table<4, mixed_radix_gray<6, 6, 6, 6>>;
  CHECK((twisted::table<4, odometer> == expected));
  CHECK(same(twisted::view<4, odometer>{}, expected));
  CHECK(same(twisted::changes<4, odometer>, reference::ruler({6, 6, 6, 6}, true)));
  std::size_t k = 0;
  CHECK(twisted::for_each<odometer>(4, [&](auto entry) { return same(entry, expected[k++]); }));
  CHECK(k == 1296);
}

struct packed_move {
  int digit : 4;
  bool up : 1;
  constexpr explicit packed_move(int j = 0) : digit{(j < 0 ? -j : j) & 7}, up{j > 0} {}
  friend constexpr bool operator==(packed_move, packed_move) = default;
};

template <auto Describe>
struct described : odometer {
  static constexpr auto step(std::span<std::int8_t> entry, int j) {
    odometer::step(entry, j);
    return Describe(j);
  }
};

constexpr std::pair<int, bool> as_pair(int j) { return {j, j > 0}; }
constexpr std::optional<int> as_optional(int j) { return j > 0 ? std::optional{j} : std::nullopt; }
constexpr packed_move as_bits(int j) { return packed_move{j}; }
constexpr std::string_view as_word(int j) { return j > 0 ? "up" : "down"; }

template <auto Describe>
bool changes_are_described() {
  const auto& moves = twisted::changes<4, described<Describe>>;
  const auto ruler = reference::ruler({6, 6, 6, 6}, true);
  return std::equal(moves.begin(), moves.end(), ruler.begin(), ruler.end(),
                    [](const auto& move, int j) { return move == Describe(j); });
}

TEST_CASE("a move can be of any literal type") {
  CHECK(changes_are_described<as_pair>());
  CHECK(changes_are_described<as_optional>());
  CHECK(changes_are_described<as_bits>());
  CHECK(changes_are_described<as_word>());
}

}  // namespace
