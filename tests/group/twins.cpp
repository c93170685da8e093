// Each tuned operation against its plain twin, at every n <= 16 and on every path. The values are
// on the heap, one to a block, so that AddressSanitizer sees a load or store that goes outside.

#include <bit>
#include <cmath>
#include <memory>
#include <random>

#include "support/paths.hpp"

namespace {

using namespace twisted;

template <std::size_t N>
int disagreements() {
  std::mt19937 random{N};
  int wrong = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const auto p = std::make_unique<signed_permutation<N>>(sample<N>(random));
    const auto q = std::make_unique<signed_permutation<N>>(sample<N>(random));
    signed_permutation<N> plain;
    detail::plain_product(p->data(), q->data(), N, plain.detail_symbols);
    wrong += *p * *q != plain;

    std::array<float, N> x{};
    std::copy(q->begin(), q->end(), x.begin());
    wrong += !test::same(twisted::apply(*p, x), plain);
    twisted::apply(*p, std::span{x});
    wrong += !test::same(x, plain);

    detail::plain_inverse(p->data(), N, plain.detail_symbols);
    wrong += inverse(*p) != plain;
    wrong += determinant(*p) != detail::plain_determinant(plain.detail_symbols, N);
  }
  return wrong;
}

TEST_CASE("product, inverse, determinant and apply") {
  test::on_every_path([] {
    test::for_sizes<0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 31, 32>(
        []<std::size_t N>() { CHECK_MESSAGE(disagreements<N>() == 0, "n = ", N); });
  });
}

TEST_CASE("a sign bit is all that changes") {
  const auto y = twisted::apply(signed_permutation{-2, -1, 3}, std::array{0.0, -HUGE_VAL, -0.0});
  CHECK((y[0] == HUGE_VAL && y[1] == 0 && std::signbit(y[1]) && std::signbit(y[2])));

  static constexpr signed_permutation p{-2, -1, 3, -4, 8, -7, 6, -5};
  static constexpr std::array x{0.F, -HUGE_VALF, -0.F, -0.F, 1e-40F, 6.F, 7.F, 8.F};
  using bits = std::array<std::uint32_t, 8>;
  CHECK_BOTH(std::bit_cast<bits>(twisted::apply(p, x)) ==
             std::bit_cast<bits>(std::array{HUGE_VALF, -0.F, -0.F, 0.F, 8.F, -7.F, 6.F, -1e-40F}));
}

TEST_CASE("a seeded engine gives the samples that it gave in format 1") {
  std::mt19937 random{2024};
  CHECK(to_string(sample<8>(random)) == "-5 -4 -3 2 -6 -1 7 8");
  CHECK(to_string(sample<18>(random)) == "-4 14 10 16 -3 17 -6 12 -18 13 -9 -15 7 11 5 2 1 -8");
  CHECK(to_string(sample<9, orders::plain_changes>(random)) == "1 9 7 3 5 4 2 8 6");
}

}  // namespace
