// Every misuse at run time. tests/diagnostics/misuse.cpp has the same at compile time.

#ifndef NDEBUG
#define NDEBUG
#endif

#include <random>
#include <sstream>

#include "support/test.hpp"

namespace {

using namespace twisted;

constexpr auto ignore = [](const auto& /*entry*/) {};
constexpr std::uint64_t huge = ~std::uint64_t{0};

TEST_CASE("values") {
  static_assert(std::derived_from<precondition_error, std::exception>);
  using three = signed_permutation<3>;
  CHECK_REFUSED("twisted::signed_permutation: a symbol is repeated", three{1, -1, 2});
  CHECK_REFUSED("each symbol must be in 1..n", three{1, 0, 2});
  CHECK_REFUSED("each symbol must be in 1..n", three{1, 2, 4});
  CHECK_REFUSED("each symbol must be in 1..n", three{257, 2, 3});
  CHECK_REFUSED("each symbol must be in 1..n", three{huge, 2, 3});
  CHECK_REFUSED("give exactly n symbols", three{std::vector{1, 2}});
  CHECK_REFUSED("twisted::twist: length", twist{0, 0});
  CHECK_REFUSED("twisted::twist: position", twist{-1, 1});
  CHECK_REFUSED("twisted::twist: position", twist{256, 1});
  CHECK_REFUSED("twisted::apply: the twist overhangs", apply(twist{2, 2}, three{}));
  CHECK_REFUSED("twisted::apply: the twist overhangs", apply(twist{255, 255}, three{}));
  CHECK_REFUSED("length must be at least 1", apply(twist{}, three{}));
  CHECK_REFUSED("the move overhangs", apply(reversal{2, 2}, three{}));
  CHECK_REFUSED("the move overhangs", apply(prefix_rotation{4, true}, three{}));
  CHECK_REFUSED("the move overhangs", apply(coxeter_move{3}, three{}));
  CHECK_REFUSED("the move overhangs", apply(digit_step{1, 1}, std::array{0}));
  CHECK_REFUSED("the move overhangs", apply(suffix_complement{2}, std::array{0}));
  CHECK_REFUSED("the data must have n elements", apply(three{}, std::vector{1, 2}));
}

TEST_CASE("sizes") {
  CHECK_REFUSED("twisted::count: n must be in 0..127", count(-1));
  CHECK_REFUSED("twisted::count: the count does not fit", count(17));
  CHECK_REFUSED("the count does not fit", count<int>(10));
  CHECK_REFUSED("the count does not fit", count<test::uint128>(29));
  CHECK_REFUSED("the count does not fit", count<orders::zaks>(21));
  CHECK_REFUSED("twisted::generator: n must be in 0..127", generator{128});
  CHECK_REFUSED("twisted::generator: n must be in 0..127", generator{-1});
  CHECK_REFUSED("twisted::generator: n must be in 0..127", generator{(1LL << 32) + 3});
  CHECK_REFUSED("one that the order takes", generator{3, orders::mixed_radix_gray<3, 2>{}});
  CHECK_REFUSED("twisted::for_each: n must be in 0..127", for_each(-1, ignore));
  CHECK_REFUSED("twisted::for_each: n must be in 0..127", for_each(128, 0, 1, ignore));
}

TEST_CASE("ranks") {
  CHECK_REFUSED("twisted::unrank: the rank is negative or past the end", unrank<3>(48));
  CHECK_REFUSED("the rank is negative or past the end", unrank<16>(-1));
  CHECK_REFUSED("the rank is negative or past the end", view<3>{}[48]);
  CHECK_REFUSED("twisted::generator::seek", generator{3}.seek(48));
  CHECK_REFUSED("twisted::generator::seek", generator<4>{}.seek(384));
  CHECK_REFUSED("twisted::generator::seek", generator<4>{}.seek(test::uint128{1} << 64U));
  CHECK_REFUSED("twisted::generator::seek", generator<16>{}.seek(-1));
  CHECK_REFUSED("twisted::generator::seek", generator<127>{}.seek(-1));
  CHECK_REFUSED("0 <= first <= last", for_each<4>(5, 4, ignore));
  CHECK_REFUSED("0 <= first <= last", for_each<20>(0, -1, ignore));
  CHECK_REFUSED("the last rank is past the end", for_each<4>(0, 385, ignore));
  CHECK_REFUSED("the last rank is past the end", for_each<4>(385, 385, ignore));
  CHECK_REFUSED("twisted::rank: the count does not fit", rank(std::vector<int>(17)));
  CHECK_REFUSED("twisted::rank: n must be in 0..127", rank(std::vector<int>(128)));
  CHECK_REFUSED("not an entry of this order", rank(std::vector{1, 1}));
  CHECK_REFUSED("not an entry of this order", rank(std::vector{257, 2}));
  CHECK_REFUSED("not an entry of this order", rank<orders::zaks>(signed_permutation{-1, 2}));
  CHECK_REFUSED("not an entry of this order", rank<orders::reflected_gray>(std::array{0, 2}));
  CHECK_REFUSED("not an entry of this order", rank<orders::reflected_gray>(std::array{0, 256}));
  CHECK_REFUSED("twisted::shard: it needs 0 <= i < k", shard<4>(3, 3));
  CHECK_REFUSED("twisted::shard: it needs 0 <= i < k", shard<4>(0, -1));
  CHECK_REFUSED("twisted::shard: it needs first <= last", shard({2, 1}, 0, 1));
}

// Only the permutations that leave the last symbol in place.
struct last_fixed : orders::zaks {
  static constexpr std::size_t base(std::size_t n, std::size_t j) { return j == n ? 1 : j; }
  static constexpr void to_digits(std::span<const std::int8_t> entry, std::span<int> counter) {
    zaks::to_digits(entry, counter);
    counter.back() = 0;
  }
};

TEST_CASE("an order that lists only some permutations has no rank for the rest") {
  CHECK(rank<last_fixed>(signed_permutation{2, 1, 3}) == 1);
  CHECK_REFUSED("not an entry of this order", rank<last_fixed>(signed_permutation{3, 1, 2}));
}

// One digit below 200, held in a type that no built-in order uses.
template <class Symbol>
struct dial {
  using symbol_type = Symbol;
  static constexpr bool signed_ruler = false;
  static constexpr std::size_t digits(std::size_t /*n*/) { return 1; }
  static constexpr int base(std::size_t /*n*/, std::size_t /*j*/) { return 200; }
  static constexpr void start(std::span<Symbol> entry) { entry[0] = 0; }
  static constexpr void step(std::span<Symbol> entry, int /*j*/) { ++entry[0]; }
  static constexpr void from_digits(std::span<Symbol> entry, std::span<const int> counter) {
    entry[0] = static_cast<Symbol>(counter[0]);
  }
  static constexpr void to_digits(std::span<const Symbol> entry, std::span<int> counter) {
    counter[0] = entry[0];
  }
};

TEST_CASE("rank takes the whole range of an order's symbol type, and nothing wraps into it") {
  CHECK(rank<dial<std::uint8_t>>(std::array{199}) == 199);
  CHECK_REFUSED("not an entry of this order", rank<dial<std::uint8_t>>(std::array{-100}));
  CHECK_REFUSED("not an entry of this order", rank<dial<std::int16_t>>(std::array{65'537}));
}

TEST_CASE("a refused call changes nothing") {
  std::array<signed_permutation<4>, 3> out{};
  CHECK_REFUSED("twisted::fill: it runs past the end", fill<4>(out, 382));
  CHECK_REFUSED("twisted::fill: it runs past the end", fill<4>(out, huge));
  CHECK_REFUSED("twisted::fill: it runs past the end", fill<4>({}, 385));
  CHECK_REFUSED("twisted::fill: the rank is negative", fill<4>(out, -1));
  CHECK(std::count(out.begin(), out.end(), signed_permutation<4>{}) == 3);

  generator g{4};
  g.seek(100);
  CHECK_REFUSED("past the end", g.seek(384));
  CHECK(g.next());
  CHECK(rank(g.current()) == 101);
}

struct zero_base : orders::zaks {
  static constexpr int base(std::size_t n, std::size_t /*j*/) { return n == 2 ? 0 : 1; }
};

TEST_CASE("bases") {
  CHECK_REFUSED("every base must be at least 1", ruler_generator{std::vector{2, 0}});
  CHECK_REFUSED("every base must be at least 1", signed_ruler_generator{std::vector{-2}});
  CHECK_REFUSED("fit in an int", ruler_generator{std::vector{huge}});
  CHECK_REFUSED("at most 256 bases", ruler_generator{std::vector<int>(257, 2)});
  CHECK_REFUSED("twisted::ruler_generator::seek", ruler_generator<3, 2>{}.seek(6));
  CHECK_REFUSED("j must be in 1..number of bases", signed_ruler_generator<3, 2>{}.digit(3));
  CHECK_REFUSED("twisted::order: every base must be at least 1", generator{2, zero_base{}});
}

TEST_CASE("the group") {
  CHECK_REFUSED("there is no value", *parse<2>("1"));
  CHECK_REFUSED("there is no error", parse<1>("1").error());
  CHECK_REFUSED("the tolerance", from_matrix(to_matrix<double>(signed_permutation<2>{}), 0.5));
  CHECK_REFUSED("each index must be in 0..n-1", from_sign_mask(std::array{1, 2}, 0));
  CHECK_REFUSED("an index is repeated", from_sign_mask(std::array{1, 1}, 0));
  CHECK_REFUSED("a bit past n", from_sign_mask(std::array{1, 0}, 4));
  CHECK_REFUSED("a bit past n", from_sign_mask(std::array{1, 0}, -1));
  CHECK_REFUSED("have no negative", for_each_image(std::array<std::int16_t, 1>{-32768}, ignore));
  CHECK_REFUSED("have no negative", for_each_image(std::array{1.0, std::nan("")}, ignore));
  std::mt19937 random{1};
  std::vector<std::int8_t> too_long(128);
  CHECK_REFUSED("twisted::sample: n must be in 0..127", sample(too_long, random));
  for_each(1, [&](auto entry) {
    entry = std::span<const std::int8_t>{too_long};
    CHECK_REFUSED("at most 127 symbols", std::ostringstream{}.flush() << entry);
  });
}

}  // namespace
