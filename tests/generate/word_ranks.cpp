// The ranks that work in words and in vectors, against their plain twins, at every n that they
// serve.

#include <random>

#include "support/paths.hpp"

namespace {

using namespace twisted;

template <std::size_t N, order Order>
void compare() {
  constexpr std::uint64_t total = count<Order>(N);
  constexpr bool signs = detail::is_twisted<Order>;
  std::mt19937_64 random{N};
  std::size_t wrong = 0;
  for (std::uint64_t trial = 0; trial < 400; ++trial) {
    const std::uint64_t k = trial < 2 ? trial * (total - 1) : random() % total;
    signed_permutation<N> plain;
    signed_permutation<N> subtracted;
    detail::unrank_by_digits<std::dynamic_extent, Order>(k, detail::writable(plain));
    detail::unrank_by_subtracting<signs, N>(static_cast<detail::rank_word<N>>(k),
                                            subtracted.detail_symbols);
    const std::span<const std::int8_t> symbols = plain;
    wrong += unrank<N, Order>(k) != plain || subtracted != plain;
    wrong += rank<Order>(plain) != k || rank<Order>(symbols) != k;
    wrong += detail::rank_by_digits<Order, std::uint64_t>(symbols) != k;

    // Any other byte in any place makes it no entry, but for the symbol's own negative.
    std::int8_t& spoilt = plain.detail_symbols[random() % N];
    const auto other = static_cast<std::int8_t>(trial % 2 == 0 ? random() : random() % 41 - 20);
    if (other == spoilt || (signs && other == -spoilt)) continue;
    spoilt = other;
    CHECK_REFUSED("not an entry", rank<Order>(symbols));
    CHECK_REFUSED("not an entry", rank<Order>(plain));
  }
  CHECK_MESSAGE(wrong == 0, "n = ", N);
}

template <order Order>
void compare_samples() {
  test::on_every_path([] {
    test::for_sizes<1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16>(
        []<std::size_t N>() { compare<N, Order>(); });
  });
}

template <order Order>
void compare_every_entry() {
  test::for_sizes<4, 5, 6, 7, 8>([]<std::size_t N>() {
    std::uint64_t visited = 0;
    std::size_t wrong = 0;
    for_each<N, Order>([&](const signed_permutation<N>& p) {
      wrong +=
          rank<Order>(p) != visited || detail::rank_by_digits<Order, std::uint64_t>(p) != visited;
      ++visited;
    });
    CHECK_MESSAGE((wrong == 0 && visited == count<Order>(N)), "n = ", N);
  });
}

TEST_CASE("samples and invalid bytes") {
  compare_samples<orders::twisted_plain_changes>();
  compare_samples<orders::plain_changes>();
}

TEST_CASE("every entry up to n = 8") {
  compare_every_entry<orders::twisted_plain_changes>();
  compare_every_entry<orders::plain_changes>();
}

}  // namespace
