#include <memory>
#include <set>
#include <tuple>
#include <variant>

#include <twisted/meta.hpp>

#include "support/test.hpp"

namespace {

namespace meta = twisted::meta;
namespace orders = twisted::orders;
using twisted::signed_permutation;
using twisted::table;
using twisted::twist;

template <class...>
struct list {};
template <class>
struct negated;
struct incomplete;

constexpr signed_permutation p{3, -1, 2};

TEST_CASE("apply_t rearranges any template of types") {
  CHECK_BOTH(std::same_as<meta::apply_t<p, list<int, char, long>, negated>,
                          list<long, negated<int>, char>>);
  CHECK_BOTH(
      std::same_as<meta::apply_t<p, std::variant<void, int&, incomplete[]>, std::add_pointer_t>,
                   std::variant<incomplete[], void*, int&>>);
  CHECK_BOTH(std::same_as<meta::apply_t<twist{0, 2}, const std::pair<int, int>, std::vector>,
                          std::pair<std::vector<int>, std::vector<int>>>);
  CHECK_BOTH(std::same_as<meta::apply_t<twisted::reversal{1, 2}, list<int, const char, int()>>,
                          list<int, int(), const char>>);
  CHECK_BOTH(std::same_as<meta::apply_t<signed_permutation<0>{}, list<>>, list<>>);
  // Only the first can be made signed, and only the first is asked to be.
  CHECK_BOTH(std::same_as<meta::apply_t<p, list<unsigned, void, float>, std::make_signed_t>,
                          list<float, int, void>>);
}

TEST_CASE("apply_t rearranges integers") {
  using std::integer_sequence;
  CHECK_BOTH(std::same_as<meta::apply_t<p, integer_sequence<int, 4, 5, 6>>,
                          integer_sequence<int, 6, -4, 5>>);
  CHECK_BOTH(std::same_as<meta::apply_t<twist{0, 1}, integer_sequence<std::int8_t, -128>>,
                          integer_sequence<std::int8_t, 127>>);
  CHECK_BOTH(std::same_as<meta::apply_t<signed_permutation{2, 1}, std::index_sequence<7, 8>>,
                          std::index_sequence<8, 7>>);
  CHECK_BOTH(std::same_as<meta::apply_t<signed_permutation<0>{}, std::index_sequence<>>,
                          std::index_sequence<>>);
}

template <int V>
using number = std::integral_constant<int, V>;
template <class Number>
using minus = number<-Number::value>;

template <class... Numbers>
std::string line_of(list<Numbers...> /*entry*/) {
  return twisted::to_string(std::vector<int>{Numbers::value...});
}
template <class... Entries>
std::vector<std::string> lines_of(list<Entries...> /*all*/) {
  return {line_of(Entries{})...};
}

TEST_CASE("whole orders, up to the limit") {
  using four = list<number<1>, number<2>, number<3>, number<4>>;
  CHECK(lines_of(meta::permutations_t<four>{}) == test::data_lines("plain_changes-4.txt"));
  CHECK(lines_of(meta::signed_permutations_t<four, minus>{}) ==
        test::data_lines("twisted_plain_changes-4.txt"));
  using six = meta::permutations_t<std::tuple<int, char, void, int&, incomplete, long[2]>>;
  CHECK_BOTH(std::tuple_size_v<six> == 720);
  CHECK_BOTH(std::same_as<std::tuple_element_t<719, six>,
                          std::tuple<char, int, void, int&, incomplete, long[2]>>);
  CHECK_BOTH(std::same_as<meta::permutations_t<list<>>, list<list<>>>);
  CHECK_BOTH(
      std::same_as<meta::permutations_t<list<int, int>>, list<list<int, int>, list<int, int>>>);
}

TEST_CASE_TEMPLATE_DEFINE("each ordering has the same types", Types, every_order) {
  CHECK(sizeof(std::tuple_element_t<0, Types>) + sizeof(std::tuple_element_t<1, Types>) == 3);
}
TEST_CASE_TEMPLATE_APPLY(every_order, meta::permutations_t<std::tuple<char, std::int16_t>>);

TEST_CASE("for_each_constant gives each entry in turn, up to the limit") {
  std::vector<std::string> seen;
  const auto add = [&](const auto& entry) { seen.push_back(twisted::to_string(entry)); };
  CHECK(meta::for_each_constant<4>([&]<signed_permutation<4> P> { add(P); }));
  CHECK(seen == test::data_lines("twisted_plain_changes-4.txt"));
  seen.clear();
  meta::for_each_constant<10, orders::reflected_gray>([&]<auto P> { add(P); });
  CHECK(std::set(seen.begin(), seen.end()).size() == 1024);
}

constexpr signed_permutation<2> built_in[]{{2, 1}, {-1, 2}};
constexpr std::array<signed_permutation<2>, 0> none{};

template <auto& Entries>
constexpr int sum_of_leads() {
  int sum = 0;
  meta::for_each_constant<Entries>(
      [&]<auto P> { return sum += P[0] * P[0]; });  // An int is ignored.
  return sum;
}

constexpr int calls_until_a_minus() {
  int calls = 0;
  const bool finished = meta::for_each_constant<3>([&]<auto P> {
    ++calls;
    if constexpr (P[0] < 0) return false;  // The other entries return void.
  });
  return finished ? -1 : calls;
}

TEST_CASE("for_each_constant takes an array, and can be stopped") {
  CHECK_BOTH(sum_of_leads<twisted::rotations<3>>() == 8 * (1 + 4 + 9));
  CHECK_BOTH(sum_of_leads<built_in>() == 5 && sum_of_leads<none>() == 0);
  CHECK_BOTH(calls_until_a_minus() == 5);
  CHECK_BOTH(meta::for_each_constant<0>([]<auto P> { return P.size() == 0; }));
}

TEST_CASE("a Boolean constant stops every traversal") {
  CHECK_BOTH(!meta::for_each_constant<3>([]<auto P> { return std::is_same<int, char>{}; }));
  CHECK_BOTH(!meta::for_each_constant<3>([]<auto P> { return std::bool_constant<P[0] != -3>{}; }));
  CHECK_BOTH(meta::for_each_constant<3>([]<auto P> { return std::bool_constant<P[0] != 0>{}; }));
  constexpr auto never = [](const auto& /*visited*/) { return std::false_type{}; };
  CHECK_BOTH(!twisted::for_each<5>(never) && !twisted::for_each_twist<3>(never) &&
             !twisted::for_each_image(std::array{1, 2}, never) &&
             !twisted::holds_for_all<3>(never));
  std::vector<bool> allowed(48, true);
  allowed[47] = false;
  const auto is_allowed = [&](const auto& q) { return allowed[twisted::rank<std::size_t>(q)]; };
  CHECK((!twisted::for_each<3>(is_allowed) && twisted::count_where<3>(is_allowed) == 47));
}

TEST_CASE("with_constant makes one call, and returns its result") {
  int calls = 0;
  for (const auto& q : table<4>) {
    REQUIRE(meta::with_constant(q, [&]<auto P> { return std::pair{P, ++calls}; }).first == q);
  }
  CHECK(calls == 384);
  CHECK_BOTH(meta::with_constant(p, []<auto P> { return number<P[1]>::value; }) == -1);
  CHECK_BOTH(meta::with_constant(table<0>[0], []<auto P> { return P.size(); }) == 0);

  std::array<int, 2> counts{};
  meta::with_constant(table<1>[1], [&]<auto P>() -> int& { return counts[P[0] < 0 ? 1 : 0]; }) = 7;
  meta::with_constant(table<1>[0], [&, box = std::make_unique<int>(2)]<auto P>() mutable {
    counts[0] = *box * P[0];
  });
  CHECK(counts == std::array{2, 7});
}

constexpr auto itself = []<auto P> { return P; };
constexpr signed_permutation<2> repeating[]{{2, 1}, {2, 1}, {-1, 2}, {2, 1}, {1, -2}};
constexpr std::array sizes{4U, 8U, 16U};

TEST_CASE("with_constant takes an array, and compiles the function for its entries only") {
  const auto of_a_rotation = []<auto P> {
    static_assert(determinant(P) == 1);
    return P;
  };
  for (const auto& q : twisted::rotations<3>)
    REQUIRE(meta::with_constant<twisted::rotations<3>>(q, of_a_rotation) == q);
  for (const auto& q : repeating) REQUIRE(meta::with_constant<repeating>(q, itself) == q);
  CHECK_BOTH(meta::with_constant<repeating>({1, -2}, itself) == repeating[4]);
  CHECK_BOTH(meta::with_constant<repeating>(signed_permutation<>{-1, 2}, itself) == repeating[2]);
  CHECK_BOTH(meta::with_constant<sizes>(16, itself) == 16);

  constexpr const char* rule = "with_constant: that is not one of the entries";
  CHECK_REFUSED(rule, meta::with_constant<twisted::rotations<3>>(table<3>[1], of_a_rotation));
  CHECK_REFUSED(rule, meta::with_constant<repeating>(signed_permutation<>{2, 1, 3}, itself));
  CHECK_REFUSED(rule, meta::with_constant<sizes>(5, itself));
}

// Plain changes, without the members that give ranks.
struct unranked : orders::plain_changes {
  static void to_digits() = delete;
  static void from_digits() = delete;
};

TEST_CASE("with_constant takes an order, up to the limit") {
  for (const auto& q : table<5, orders::plain_changes>)
    REQUIRE(meta::with_constant<orders::plain_changes>(q, itself) == q);
  for (const auto& bits : table<10, orders::reflected_gray>)
    REQUIRE(meta::with_constant<orders::reflected_gray>(bits, itself) == bits);
  constexpr signed_permutation q{2, 3, 1};
  CHECK_BOTH(meta::with_constant<3, orders::zaks>(q, itself) == q &&
             meta::with_constant<3>(q, itself) == q);
  CHECK_BOTH(meta::with_constant<unranked>(q, itself) == q);
  CHECK_REFUSED("not an entry", meta::with_constant<orders::plain_changes>(p, itself));
  CHECK_REFUSED("not one of the entries", meta::with_constant<unranked>(p, itself));
}

TEST_CASE("apply rearranges a std::tuple without Boost") {
  CHECK_BOTH(meta::apply<p>(std::tuple{1, 2.5, 'c'}) == std::tuple{'c', -1, 2.5});
  CHECK_BOTH(meta::apply<signed_permutation<0>{}>(std::tuple{}) == std::tuple{});
  const auto moved = meta::apply<p>(std::tuple{1, std::make_unique<int>(2), std::string{"a"}},
                                    [](int v) { return std::to_string(-v); });
  CHECK((std::get<0>(moved) == "a" && std::get<1>(moved) == "-1" && *std::get<2>(moved) == 2));
  int a = 0;
  char b = 0;
  meta::apply<signed_permutation{2, 1}>(std::tuple{std::ref(a), std::ref(b)}) = std::tuple{'b', 1};
  CHECK((a == 1 && b == 'b'));
}

}  // namespace
