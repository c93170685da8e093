// Counts the NPN classes of Boolean functions, and checks the transforms that come with them.

#include <iostream>
#include <random>
#include <set>

#include <twisted/io.hpp>

#include "../check.hpp"
#include "npn.hpp"

namespace {

// Transforms a truth table the slow way, a cell at a time.
template <std::size_t N>
std::uint64_t transformed(std::uint64_t f, const twisted::signed_permutation<N>& p, bool negated) {
  std::uint64_t g = 0;
  for (unsigned x = 0; x < 1U << N; ++x) {
    std::array<bool, N> inputs{};
    for (std::size_t i = 0; i != N; ++i) inputs[i] = (x >> i & 1U) != 0;
    inputs = twisted::apply(p, inputs, std::logical_not{});
    unsigned y = 0;
    for (std::size_t i = 0; i != N; ++i) y |= (inputs[i] ? 1U : 0U) << i;
    g |= ((f >> x & 1U) ^ (negated ? 1U : 0U)) << y;
  }
  return g;
}

template <std::size_t N>
npn::canonical_form<N> checked_form(std::uint64_t f) {
  const auto form = npn::canonicalise<N>(f);
  check(transformed(f, form.inputs, form.negates_output) == form.table,
        "the winning transform gives the canonical form");
  return form;
}

template <std::size_t N>
std::size_t classes() {
  std::set<std::uint64_t> forms;
  for (std::uint64_t f = 0; f >> (1U << N) == 0; ++f) forms.insert(checked_form<N>(f).table);
  std::cout << N << " inputs: " << forms.size() << " classes\n";
  return forms.size();
}

template <std::size_t N>
void check_disguises(std::mt19937_64& random) {
  for (int trial = 0; trial < 50; ++trial) {
    const std::uint64_t f = random() >> (64 - (1U << N));
    const std::uint64_t disguised = transformed(f, twisted::sample<N>(random), trial % 2 == 1);
    check(checked_form<N>(f).table == checked_form<N>(disguised).table,
          "equivalent functions have one canonical form");
  }
}

}  // namespace

int main() {
  const std::array counted{classes<0>(), classes<1>(), classes<2>(), classes<3>(), classes<4>()};
  check(counted == std::array<std::size_t, 5>{1, 2, 4, 14, 222}, "the counts are OEIS A000370");

  std::mt19937_64 random{6};
  check_disguises<5>(random);
  check_disguises<6>(random);

  const auto form = checked_form<6>(0xDEADBEEF01234567);
  std::cout << "deadbeef01234567 becomes " << std::hex << form.table << " under " << form.inputs
            << (form.negates_output ? ", negated\n" : "\n");
}
