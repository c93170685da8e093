// A GoogleTest suite over every ordering of three types. test_printing.py counts its tests.

#include <gtest/gtest.h>

#include <twisted/meta.hpp>

namespace meta = twisted::meta;

// NOLINTBEGIN(readability-identifier-naming): GoogleTest's names have no underscores
template <class List>
class Orderings : public testing::Test {};

using all_orderings = meta::permutations_t<testing::Types<char, short, int>>;
TYPED_TEST_SUITE(Orderings, all_orderings);

TYPED_TEST(Orderings, HoldTheSameTypes) {
  // TypeParam is one ordering, as a testing::Types. This gives its types a name.
  []<class... T>(testing::Types<T...>) { EXPECT_EQ((sizeof(T) + ...), 7U); }(TypeParam{});
}
// NOLINTEND(readability-identifier-naming)
