// The manual's examples of generic programming without Boost.

#include <tuple>

#include <twisted/meta.hpp>

// [lists]
namespace meta = twisted::meta;

template <class T>
struct negated {};

constexpr twisted::signed_permutation p{3, -1, 2};
static_assert(std::same_as<meta::apply_t<p, std::tuple<int, char, long>, negated>,
                           std::tuple<long, negated<int>, char>>);
static_assert(std::same_as<meta::apply_t<p, std::integer_sequence<int, 4, 5, 6>>,
                           std::integer_sequence<int, 6, -4, 5>>);
static_assert(std::same_as<meta::permutations_t<std::tuple<int, char>>,
                           std::tuple<std::tuple<int, char>, std::tuple<char, int>>>);
// [lists]

int main() {
  // [each]
  meta::for_each_constant<twisted::rotations<3>>(
      []<auto P> { static_assert(determinant(P) == 1); });
  // [each]
}
