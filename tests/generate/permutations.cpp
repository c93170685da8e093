#include <bitset>
#include <deque>
#include <list>
#include <numeric>
#include <ranges>
#include <set>

#include "support/test.hpp"

namespace {

using twisted::permutations;
using twisted::signed_permutations;

// The lines of a file of test vectors, which the values 1 to 4 must spell.
std::vector<std::string> lines_of(const auto& range) {
  std::vector<std::string> lines;
  for (const auto& v : range) lines.push_back(twisted::to_string(v));
  return lines;
}

struct four {
  int a, b, c, d;
};

TEST_CASE("each kind of data goes through the two plain changes") {
  const auto check = [](const auto& xs) {
    CHECK(lines_of(permutations(xs)) == test::data_lines("plain_changes-4.txt"));
    CHECK(lines_of(signed_permutations(xs)) == test::data_lines("twisted_plain_changes-4.txt"));
  };
  const int built_in[]{1, 2, 3, 4};
  check(built_in);
  check(std::array{1, 2, 3, 4});
  check(std::vector<std::int8_t>{1, 2, 3, 4});
  check(std::list{1, 2, 3, 4});
  check(std::deque{1, 2, 3, 4});
  check(std::tuple{1, 2, 3, 4});
  check(four{1, 2, 3, 4});
  check(twisted::signed_permutation<4>{});
  check(twisted::signed_permutation<>{1, 2, 3, 4});
}

TEST_CASE("every size has its number of arrangements, all different") {
  std::vector<int> xs;
  for (std::size_t unsigned_count = 1; xs.size() != 7; unsigned_count *= xs.size()) {
    const auto all = permutations(xs);
    CHECK(std::set(all.begin(), all.end()).size() == unsigned_count);
    const auto with_signs = signed_permutations(xs);
    CHECK(std::set(with_signs.begin(), with_signs.end()).size() == unsigned_count << xs.size());
    xs.push_back(static_cast<int>(xs.size()) + 1);
  }
  CHECK_BOTH(permutations(std::array<int, 0>{}).size() == 1 &&
             signed_permutations(four{}).size() == 384);
  CHECK_BOTH(std::ranges::distance(permutations(std::array{7, 7, 7})) == 6);
  CHECK(*permutations(std::vector<int>(127)).begin() == std::vector<int>(127));
  CHECK_REFUSED("at most 127 values", permutations(std::vector<int>(128)));
}

TEST_CASE("permutations needs no negation") {
  std::string all;
  for (const std::string& word : permutations(std::string{"abc"})) all += word + ' ';
  CHECK(all == "abc acb cab cba bca bac ");
  CHECK_BOTH((*++permutations(std::array{1U, 2U}).begin())[0] == 2);
  CHECK(*++permutations(std::vector{true, false}).begin() == std::vector{false, true});
  CHECK(*++permutations(std::bitset<2>{1}).begin() == 2);
}

TEST_CASE("an element is what apply gives, even if two negations do not cancel") {
  const auto agrees = [](const auto& xs, auto... negation) {
    std::size_t k = 0;
    for (const auto& v : signed_permutations(xs, negation...)) {
      if (v != twisted::apply(twisted::table<3>[k++], xs, negation...)) return false;
    }
    return k == 48;
  };
  CHECK(agrees(std::array<std::int16_t, 3>{-32768, 5, 0}));
  CHECK(agrees(std::vector<std::string>{"a", "b", "c"},
               [minus = std::string{"-"}](const std::string& s) { return minus + s; }));
  CHECK(agrees(std::vector{true, false, true}, std::logical_not{}));
}

// Counts the calls that could allocate.
struct counted {
  static inline int copies = 0;
  counted() = default;
  counted(const counted& /*other*/) { ++copies; }
  counted(counted&&) = default;
  counted& operator=(const counted& /*other*/) {  // NOLINT(cert-oop54-cpp)
    ++copies;
    return *this;
  }
  counted& operator=(counted&&) = default;
  counted operator-() const { return *this; }
};

TEST_CASE("a step copies no value") {
  const auto copies_in = [](const auto& range) {
    int at_the_start = -1;
    for ([[maybe_unused]] const auto& v : range) {
      if (at_the_start < 0) at_the_start = counted::copies;
    }
    return counted::copies - at_the_start;
  };
  CHECK(copies_in(permutations(std::vector<counted>(5))) == 0);
  CHECK(copies_in(signed_permutations(std::vector<counted>(4))) == 0);
}

TEST_CASE("it serves the standard algorithms, and can be walked again") {
  const auto all = permutations(std::vector{3, 1, 2});
  static_assert(std::ranges::input_range<decltype(all)> &&
                std::ranges::common_range<decltype(all)>);
  static_assert(std::same_as<std::ranges::range_value_t<decltype(all)>, std::vector<int>>);
  const auto& least = *std::min_element(all.begin(), all.end());
  CHECK(least == std::vector{1, 2, 3});
  CHECK(std::ranges::max(all) == std::vector{3, 2, 1});
  CHECK(std::ranges::count_if(all, [](const auto& v) { return v[0] == 1; }) == 2);
  auto at = all.begin();
  const auto first = *at;
  const auto before = at++;
  CHECK((first == *before && first != *at && at->size() == 3 && before == all.begin()));
#if !defined(__clang__) || \
    __clang_major__ >= 16  // An older Clang cannot compile libstdc++'s views.
  std::vector<int> lasts;
  for (const int last : permutations(std::vector<int>(30, 7)) | std::views::take(3) |
                            std::views::transform([](const auto& v) { return v.back(); }))
    lasts.push_back(last);
  CHECK(lasts == std::vector{7, 7, 7});
  const auto joined = [](auto&& range) {
    std::string text;
    for (const auto x :
         std::forward<decltype(range)>(range) | std::views::join | std::views::take(9))
      text += static_cast<char>(x);
    return text;
  };
  auto named = permutations(std::array{'a', 'b', 'c'});
  CHECK(joined(named | std::views::filter([](const auto& v) { return v[0] != 'a'; })) ==
        "cabcbabca");
  std::string firsts;
  for (const char c :
       permutations(std::vector{'a', 'b', 'c'}) |
           std::views::transform([](const auto& v) -> const char& { return v.front(); }))
    firsts += c;
  CHECK(firsts == "aaccbb");
  CHECK(joined(named) == "abcacbcab");
  CHECK(joined(std::as_const(named)) == "abcacbcab");
  CHECK(joined(permutations(std::string{"abc"})) == "abcacbcab");
#endif
}

double mean(const std::vector<double>& v) {
  return std::accumulate(v.begin(), v.end(), 0.0) / static_cast<double>(v.size());
}

TEST_CASE("the mean does not depend on the order") {
  for (const auto& v : twisted::permutations(std::vector{0.5, 2.0, 3.5})) {
    CAPTURE(v);  // A failure prints it as 0.5 3.5 2.
    CHECK(mean(v) == 2);
  }
}

namespace users {
std::ostream& operator<<(std::ostream& out, const std::vector<long>& /*v*/) {
  return out << "mine";
}

std::string printed(const auto& v) {
  std::ostringstream out;
  out << v;
  return out.str();
}
}  // namespace users

TEST_CASE("an arrangement of a standard container can be printed") {
  std::vector<doctest::String> seen;
  for (const auto& v : permutations(std::vector{0.5, 2.0, 3.5}))
    seen.push_back(doctest::toString(v));
  CHECK(seen[1] == "0.5 3.5 2");
  for (const auto& v : permutations(std::list<std::int8_t>{65})) CHECK(users::printed(v) == "65");
  for (const auto& v : permutations(std::vector{7L})) CHECK(users::printed(v) == "mine");
}

constexpr int sum_of_terms(auto ruler) {
  int sum = 0;
  for (const int term : ruler) sum = 10 * sum + term;
  return sum;
}

TEST_CASE("a ruler generator is a range of its terms") {
  static_assert(std::ranges::input_range<twisted::ruler_generator<3, 2>>);
  CHECK_BOTH(sum_of_terms(twisted::ruler_generator<3, 2>{}) == 11211);
  CHECK_BOTH(sum_of_terms(twisted::ruler_generator<1>{}) == 0);
  twisted::signed_ruler_generator ruler{std::vector{3, 2}};
  ruler.seek(2);
  std::vector<int> seen;
  for (const int term : ruler) seen.insert(seen.end(), {term, ruler.digit(1)});
  CHECK(seen == std::vector{2, 2, -1, 1, -1, 0});

  twisted::ruler_generator<2, 2, 2> halted;
  CHECK(*std::ranges::next(halted.begin(), 2) == 1);
  ++ ++halted.begin();
  static_cast<void>(halted.begin());
  CHECK(halted.next() == 2);  // 1 2 1 and 3 1 have been taken, and no more.
}

}  // namespace
