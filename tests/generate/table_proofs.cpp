// Proves the tables for n <= 5 at compile time, and shows that each proof can fail.

#include "support/properties.hpp"
#include "support/test.hpp"

namespace {

using twisted::table;

template <class Table>
constexpr int size_of = static_cast<int>(Table::value_type::size());

template <class Table>
constexpr bool all_distinct(const Table& t) {
  bool seen[std::tuple_size_v<Table>]{};
  for (const auto& p : t) {
    if (std::exchange(seen[reference::number_of(p.data(), size_of<Table>)], true)) return false;
  }
  return true;
}

template <class Table>
constexpr bool neighbours_twist(const Table& t) {
  for (const auto* p = t.data() + 1; p != t.data() + t.size(); ++p) {
    if (!properties::one_twist_apart(p[-1].data(), p->data(), size_of<Table>)) return false;
  }
  return true;
}

template <class Table>
constexpr bool has_its_ends(const Table& t) {
  return properties::starts_then_counts(t.front().data(), size_of<Table>, 1) &&
         properties::starts_then_counts(t.back().data(), size_of<Table>, -1);
}

template <class Table>
constexpr bool is_cyclic(const Table& t) {
  return t.size() == 1 ||
         properties::one_twist_apart(t.back().data(), t.front().data(), size_of<Table>);
}

template <class Table>
constexpr bool has_rows(const Table& t) {
  const auto& plain = table<size_of<Table>, twisted::orders::plain_changes>;
  for (std::size_t k = 0; k < t.size(); ++k) {
    const std::size_t row = k / plain.size();
    const std::size_t r = row % 2 == 0 ? k % plain.size() : plain.size() - 1 - k % plain.size();
    if (!properties::belongs_to_row(t[k].data(), plain[r].data(), size_of<Table>, row))
      return false;
  }
  return true;
}

template <class Table>
constexpr bool determinants_alternate(const Table& t) {
  int expected = 1;
  for (const auto& p : t) {
    if (properties::determinant(p.data(), size_of<Table>) != expected) return false;
    expected = -expected;
  }
  return true;
}

// These two take a slice, to stay within one evaluation's budget.
constexpr std::size_t slice = 384;

template <class Table>
constexpr bool equals_generator(const Table& t, std::size_t first = 0) {
  twisted::generator<size_of<Table>> g;
  g.seek(first);
  for (std::size_t k = first; k < std::min(first + slice + 1, t.size()); ++k) {
    if (g.current() != t[k] || g.next() != (k + 1 < t.size())) return false;
  }
  return true;
}

template <class Table>
constexpr bool equals_unrank(const Table& t, std::size_t first = 0) {
  for (std::size_t k = first; k < std::min(first + slice, t.size()); ++k) {
    if (twisted::unrank<size_of<Table>>(k) != t[k]) return false;
  }
  return true;
}

template <std::size_t N, std::size_t First = 0>
constexpr bool slices_agree() {
  static_assert(equals_generator(table<N>, First));
  static_assert(equals_unrank(table<N>, First));
  if constexpr (First + slice < table<N>.size()) return slices_agree<N, First + slice>();
  return true;
}

template <std::size_t N, std::size_t Count>
constexpr bool proved() {
  static_assert(
      std::same_as<decltype(table<N>), const std::array<twisted::signed_permutation<N>, Count>>);
  static_assert(all_distinct(table<N>));
  static_assert(neighbours_twist(table<N>));
  static_assert(has_its_ends(table<N>));
  static_assert(is_cyclic(table<N>));
  static_assert(has_rows(table<N>));
  static_assert(determinants_alternate(table<N>));
  return slices_agree<N>();
}

static_assert(proved<0, 1>() && proved<1, 2>() && proved<2, 8>());
static_assert(proved<3, 48>() && proved<4, 384>() && proved<5, 3840>());

// table<4> with entry `to` overwritten by entry `from`.
constexpr auto corrupted(std::size_t to, std::size_t from) {
  auto t = table<4>;
  t[to] = t[from];
  return t;
}

TEST_CASE("the proofs reject a corrupted table") {
  CHECK_BOTH(!all_distinct(corrupted(200, 7)));
  CHECK_BOTH(!neighbours_twist(corrupted(200, 7)) && !neighbours_twist(corrupted(200, 199)));
  CHECK_BOTH(!has_its_ends(corrupted(0, 1)) && !has_its_ends(corrupted(383, 1)));
  CHECK_BOTH(!is_cyclic(corrupted(383, 2)));
  CHECK_BOTH(!has_rows(corrupted(200, 200 - 48)));
  CHECK_BOTH(!determinants_alternate(corrupted(200, 7)));
  CHECK_BOTH(!equals_generator(corrupted(383, 7)));
  CHECK_BOTH(!equals_unrank(corrupted(383, 7)));
}

TEST_CASE("the tables that are made by rows are the generator's, twists included") {
  test::for_sizes<4, 5, 6>([]<std::size_t N>() {
    static_assert(twisted::changes<N>.size() == table<N>.size());
    twisted::generator g{N};
    std::size_t wrong = 0;
    for (std::size_t k = 0; k < table<N>.size(); ++k) {
      wrong += !test::same(table<N>[k], g.current());
      wrong += twisted::changes<N>[k] != (g.next() ? g.last_twist() : twisted::twist{0, 1});
    }
    CHECK(wrong == 0);
  });
}

}  // namespace
