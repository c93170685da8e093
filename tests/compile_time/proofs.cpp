// tests/compile/limits has n = 6, and tests/compile/misuse.cpp the message of a failed proof.

#include "support/test.hpp"

namespace {

using namespace twisted;

constexpr auto has_inverse = [](const auto& p) { return p * inverse(p) == decltype(p * p){}; };
constexpr auto is_involution = [](const auto& p) { return p == inverse(p); };

TEST_CASE("a proof gives the same answer in the compiler and at run time") {
  CHECK_BOTH(holds_for_all<0>(has_inverse) && holds_for_all<4>(has_inverse));
  CHECK_BOTH(holds_for_all<1>(is_involution) && !holds_for_all<3>(is_involution));
  CHECK_BOTH(find_counterexample<3>(is_involution) == counterexample<3>{2, {3, -1, -2}});
  CHECK_BOTH(assert_for_all<3>(has_inverse));
  CHECK(holds_for_all<7>(has_inverse));
}

template <std::size_t K>
constexpr auto is_not_entry = [](const signed_permutation<5>& p) { return p != table<5>[K]; };

template <std::size_t K>
constexpr bool is_found() {
  return find_counterexample<5>(is_not_entry<K>) == counterexample<5>{K, table<5>[K]};
}

TEST_CASE("no entry is missed at the edge of a chunk") {
  CHECK_BOTH(is_found<10>() && is_found<3839>());
}

constexpr bool starts_positive(const signed_permutation<3>& p) { return p[0] > 0; }

constexpr std::uint64_t first_ending_in(int last) {
  const auto found = find_counterexample<3>([last](const auto& p) { return p[2] != last; });
  return found ? found->rank : 48;
}

int calls = 0;

TEST_CASE("any predicate will do") {
  CHECK_BOTH(!holds_for_all<3>(starts_positive));
  CHECK_BOTH(first_ending_in(-2) == 1);
  CHECK(holds_for_all<4>([](const auto& /*p*/) { return ++calls > 0; }));
  CHECK(calls == 384);
}

}  // namespace
