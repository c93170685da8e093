#include <twisted/symmetry.hpp>

#include <random>
#include <set>

#include "../../examples/npn/npn.hpp"
#include "support/test.hpp"

namespace {

using namespace twisted;

constexpr auto unsigned_action = [](const auto& p, const auto& x) {
  return twisted::apply(p, x, std::identity{});
};

TEST_CASE("invariance from the generators is invariance under the whole group") {
  for (int code = 0; code < 16; ++code) {
    const std::array x{code & 1, code >> 1 & 1, code >> 2 & 1, code >> 3};
    CHECK(is_invariant<4>(x, unsigned_action) ==
          holds_for_all<4>([&](const auto& p) { return unsigned_action(p, x) == x; }));
    CHECK(is_invariant<4>(x, twisted::apply) == (code == 0));
  }
  CHECK_BOTH(is_invariant<0>(std::array<int, 0>{}, twisted::apply) &&
             is_invariant<1>(std::array{1}, unsigned_action));
  CHECK_BOTH(!breaking_generator<127>(std::array<int, 127>{}, twisted::apply) &&
             assert_invariant<2>(std::array{5, 5}, unsigned_action));
  CHECK_BOTH(breaking_generator<3>(std::array{1, 1, 1}, twisted::apply) ==
             signed_permutation{-1, 2, 3});
  CHECK_BOTH(breaking_generator<3>(std::array{1, 2, 2}, unsigned_action) ==
             signed_permutation{2, 1, 3});
  CHECK_BOTH(breaking_generator<3>(std::array{1, 1, 2}, unsigned_action) ==
             signed_permutation{2, 3, 1});
  CHECK_REFUSED("changed by 2 1 3", assert_invariant<2>(std::array{1, 2}, unsigned_action));
}

// The truth table g for which g(apply(p, x)) is f(x).
constexpr auto on_inputs = [](const auto& p, std::uint64_t f) {
  std::uint64_t g = 0;
  for (unsigned x = 0; x < 1U << p.size(); ++x) {
    unsigned y = 0;
    for (unsigned i = 0; i < p.size(); ++i)
      y |= ((x >> ((p[i] < 0 ? -p[i] : p[i]) - 1) & 1U) ^ (p[i] < 0 ? 1U : 0U)) << i;
    g |= (f >> x & 1U) << y;
  }
  return g;
};

struct by_twists {
  int* twists;
  std::uint64_t operator()(const signed_permutation<4>& p, std::uint64_t f) const {
    return on_inputs(p, f);
  }
  std::uint64_t operator()(twist t, std::uint64_t f) const {
    return ++*twists, npn::word_twist{t}(f);
  }
};

TEST_CASE("canonical forms are the NPN example's") {
  std::mt19937 random{4};
  int twists = 0;
  for (int trial = 0; trial < 40; ++trial) {
    const std::uint64_t f = random() % 65'536;
    const auto walked = canonical_form<4>(f, by_twists{&twists});
    const auto plain = canonical_form<4>(f, on_inputs);
    REQUIRE((walked.image == plain.image && walked.permutation == plain.permutation));
    REQUIRE(on_inputs(plain.permutation, f) == plain.image);
    REQUIRE(std::min(plain.image, canonical_form<4>(f ^ 0xFFFF, on_inputs).image) ==
            npn::canonicalise<4>(f).table);
  }
  CHECK(twists == 40 * 383);

  std::set<std::uint64_t> classes;
  for (std::uint64_t f = 0; f < 256; ++f)
    classes.insert(std::min(canonical_form<3>(f, on_inputs).image,
                            canonical_form<3>(f ^ 255, on_inputs).image));
  CHECK(classes.size() == 14);  // OEIS A000370
  CHECK_BOTH(canonical_form<4>(std::uint64_t{0x8000}, on_inputs).image == 1);
  CHECK_BOTH(canonical_form<3>(std::array{2.0, -3.0, 1.0}, twisted::apply).image ==
             std::array{-3.0, -2.0, -1.0});
  CHECK_BOTH(canonical_form<2>(std::array<std::int8_t, 2>{5, -128}, twisted::apply).image[0] ==
             -128);
}

}  // namespace
