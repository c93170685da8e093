// Forces each vector path in turn, and compares it with the portable one at every n <= 16.

#include <cstdlib>
#include <random>

#include "support/paths.hpp"

namespace {

namespace detail = twisted::detail;
using twisted::signed_permutation;

using test::on_every_path;
using test::runnable_paths;

using bytes = std::vector<std::int8_t>;

void append(bytes& out, const auto& entry) {
  for (const std::int8_t symbol : entry) out.push_back(symbol);
}

// Backwards and then forwards, following the reported moves on a copy.
bytes there_and_back(auto g, std::uint64_t first, std::uint64_t last) {
  bytes out;
  if (first == last) return out;
  g.seek(last - 1);
  auto followed = *g.begin();
  for (std::uint64_t k = first + 1; k < last && g.prev(); ++k) {
    followed = twisted::apply(g.last_move(), followed);
  }
  for (std::uint64_t k = first; k < last && followed == *g.begin(); ++k) {
    append(out, g.current());
    if (g.next()) followed = twisted::apply(g.last_move(), followed);
  }
  return out;
}

// The bytes of entries [first, last), and of the moves between them, by one of the traversals.
using traversal = bytes (*)(std::uint64_t first, std::uint64_t last);

template <std::size_t N, class Order>
struct traversals {
  static bytes by_for_each(std::uint64_t first, std::uint64_t last) {
    bytes out;
    twisted::for_each<N, Order>(first, last, [&](const auto& p) { append(out, p); });
    return out;
  }

  static bytes by_run_time_n(std::uint64_t first, std::uint64_t last) {
    bytes out;
    twisted::for_each<Order>(N, first, last, [&](auto p) { append(out, p); });
    return out;
  }

  // Guard entries on both sides show a stray write even where there is no sanitizer.
  static bytes by_fill(std::uint64_t first, std::uint64_t last) {
    const auto guard = static_cast<std::size_t>(1 + first % 37);
    const auto length = static_cast<std::size_t>(last - first);
    std::vector<signed_permutation<N>> room(length + 2 * guard);
    twisted::fill<N, Order>(std::span{room}.subspan(guard, length), first);
    bytes out;
    for (std::size_t k = 0; k < room.size(); ++k) {
      if (k - guard < last - first || room[k] != signed_permutation<N>{}) append(out, room[k]);
    }
    return out;
  }

  static bytes by_view(std::uint64_t first, std::uint64_t last) {
    bytes out;
    auto it = twisted::view<N, Order>{}.begin() + static_cast<std::int64_t>(last);
    for (std::uint64_t k = first; k < last; ++k) --it;
    for (std::uint64_t k = first; k < last; ++k, ++it) append(out, *it);
    return out;
  }

  static bytes by_generator(std::uint64_t first, std::uint64_t last) {
    return there_and_back(twisted::generator<N, Order>{}, first, last);
  }

  static bytes by_run_time_generator(std::uint64_t first, std::uint64_t last) {
    return there_and_back(twisted::generator{N, Order{}}, first, last);
  }

  static constexpr std::array<traversal, 6> all{by_for_each, by_run_time_n, by_fill,
                                                by_view,     by_generator,  by_run_time_generator};
};

template <class Order>
void compare(std::size_t n, const std::array<traversal, 6>& all) {
  const std::uint64_t total = twisted::count<Order>(n);
  const std::uint64_t row = twisted::count<twisted::orders::plain_changes>(n);
  std::mt19937_64 random{n};
  for (int trial = 0; trial < 24; ++trial) {
    // Ranges around the start, the end, the end of a row, and anywhere; empty, short and long.
    const std::uint64_t around = std::array{
        std::uint64_t{0}, total, row * (random() % (total / row)), random() % total}[random() % 4];
    const std::uint64_t reach = trial % 3 == 0 ? 3 : 1200;
    const std::uint64_t first = around - std::min(around, random() % reach);
    const std::uint64_t last = std::min(total, around + random() % reach);

    bytes expected;
    detail::walker<std::dynamic_extent, Order> g{n};
    if (first < last) g.seek(first);
    for (std::uint64_t k = first; k < last; ++k, g.next()) append(expected, g.current());

    on_every_path([&] {
      for (std::size_t way = 0; way < all.size(); ++way) {
        INFO("n ", n, ", ranks ", first, " to ", last, ", traversal ", way);
        REQUIRE((all[way](first, last) == expected));
      }
    });
  }
}

TEST_CASE("the best path that the processor has is chosen") {
  CHECK((detail::active_level() == runnable_paths().back().level));
  MESSAGE("the best path here is ", std::string{runnable_paths().back().name});
  if (const char* expected = std::getenv("TWISTED_EXPECTED_PATH")) {
    CHECK(std::string{runnable_paths().back().name} == expected);
  }
}

TEST_CASE("twisted plain changes is the same on every path") {
  using order = twisted::orders::twisted_plain_changes;
  test::for_sizes<0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16>(
      []<std::size_t N>() { compare<order>(N, traversals<N, order>::all); });
}

TEST_CASE("plain changes is the same on every path") {
  using order = twisted::orders::plain_changes;
  test::for_sizes<4, 9, 16>([]<std::size_t N>() { compare<order>(N, traversals<N, order>::all); });
  for (std::size_t n = 0; n <= 16; ++n) {
    const std::uint64_t last = twisted::count<order>(n);
    std::vector<bytes> seen;
    on_every_path([&] {
      seen.emplace_back();
      twisted::for_each<order>(n, last - std::min<std::uint64_t>(last, 2001), last,
                               [&](auto p) { append(seen.back(), p); });
      CHECK((seen.back() == seen.front()));
    });
  }
}

TEST_CASE("for_each_twist makes the generator's twists, and stops when told") {
  on_every_path([] {
    test::for_sizes<0, 1, 3, 4, 7, 8, 13, 17>([]<std::size_t N>() {
      constexpr std::size_t most = 700'000;
      detail::walker<std::dynamic_extent, twisted::orders::twisted_plain_changes> g{N};
      std::size_t made = 0;
      const bool finished = twisted::for_each_twist<N>(
          [&](twisted::twist t) { return g.next() && t == g.last_move() && ++made < most; });
      CHECK(finished == (N <= 7));
      CHECK(made == (N <= 7 ? twisted::count(N) - 1 : most));
    });
  });
}

TEST_CASE("a visitor stops a traversal at once") {
  on_every_path([] {
    for (const int wanted : {1, 2, 503, 504, 505}) {
      int calls = 0;
      CHECK_FALSE(twisted::for_each<9>([&](const auto& /*p*/) { return ++calls < wanted; }));
      CHECK(calls == wanted);
    }
  });
}

TEST_CASE("a fill too large for the caches") {
  constexpr std::size_t n = 11;
  constexpr std::size_t entries = detail::streaming_bytes / n + 77;
  for (const std::size_t guard : {1U, 6U}) {
    std::vector<signed_permutation<n>> room(entries + 2 * guard);
    twisted::fill<n>(std::span{room}.subspan(guard, entries), 12345);
    detail::walker<n, twisted::orders::twisted_plain_changes> g;
    g.seek(12345);
    std::size_t k = guard;
    for (; k < guard + entries && test::same(room[k], g.current()); ++k) g.next();
    CHECK(k == guard + entries);
    CHECK(room[guard - 1] == signed_permutation<n>{});
    CHECK(room[k] == signed_permutation<n>{});
  }
}

constexpr bool traverses_in_a_constant_expression() {
  std::array<signed_permutation<4>, 30> filled{};
  twisted::fill<4>(filled, 20);
  auto it = twisted::view<4>{}.begin() + 20;
  std::size_t k = 0;
  const bool entries = twisted::for_each<4>(20, 50, [&](const auto& p) {
    return p == twisted::table<4>[20 + k] && p == filled[k++] && p == *it++;
  });
  k = 0;
  const bool twists =
      twisted::for_each_twist<4>([&](twisted::twist t) { return t == twisted::changes<4>[k++]; });
  return entries && twists && twisted::for_each(4, [&](auto /*p*/) { return k-- < 384; });
}
static_assert(traverses_in_a_constant_expression());

}  // namespace
