// The manual's examples of generic programming without Boost.

#include <string>
#include <tuple>

#include <twisted/meta.hpp>

#include "../check.hpp"

struct width {
  int value;
};
struct height {
  int value;
};
constexpr int area(auto... named) {
  const std::tuple all{named...};
  return std::get<width>(all).value * std::get<height>(all).value;
}

// [arguments]
constexpr std::tuple arguments{width{640}, height{480}, true};

static_assert(twisted::assert_for_all_permutations<arguments>([](auto t) {
  return std::apply([](auto... each) { return area(each...); }, t) == 640 * 480;
}));
// [arguments]

template <class List>
struct largest_in;
template <class T>
struct largest_in<std::tuple<T>> : std::type_identity<T> {};
template <class A, class B, class... Rest>
struct largest_in<std::tuple<A, B, Rest...>>
    : largest_in<std::tuple<std::conditional_t<(sizeof(A) < sizeof(B)), B, A>, Rest...>> {};
template <class List>
using largest = typename largest_in<List>::type;

static_assert(twisted::assert_for_all_permutations<std::tuple<char, double, short>>([]<class List> {
  return std::is_same<largest<List>, double>{};
}));

// [lists]
namespace meta = twisted::meta;

static_assert(
    std::same_as<meta::apply_t<twisted::signed_permutation{3, 1, 2}, std::tuple<int, char, long>>,
                 std::tuple<long, int, char>>);
// [lists]
static_assert(std::same_as<
              meta::apply_t<twisted::signed_permutation{-2, 1}, std::integer_sequence<int, 4, 5>>,
              std::integer_sequence<int, -5, 4>>);
static_assert(std::same_as<meta::permutations_t<std::tuple<int, char>>,
                           std::tuple<std::tuple<int, char>, std::tuple<char, int>>>);

template <class T>
struct minus {};
template <class T>
struct negation : std::type_identity<minus<T>> {};
template <class T>
struct negation<minus<T>> : std::type_identity<T> {};
template <class T>
using negated = typename negation<T>::type;

struct north {};
struct east {};
struct up {};
using north_east_down = std::tuple<north, east, negated<up>>;
using east_north_up = std::tuple<east, north, up>;

constexpr twisted::signed_permutation to_enu{2, 1, -3};
static_assert(std::same_as<meta::apply_t<to_enu, north_east_down, negated>, east_north_up>);
static_assert(std::same_as<meta::apply_t<to_enu, east_north_up, negated>, north_east_down>);

// Applying a permutation twice is applying its square. With `minus` alone, it is not.
template <auto P, template <class...> class Negation>
constexpr bool composes =
    std::same_as<meta::apply_t<P, meta::apply_t<P, east_north_up, Negation>, Negation>,
                 meta::apply_t<P * P, east_north_up, Negation>>;
static_assert(meta::for_each_constant<3>([]<auto P> { return composes<P, negated>; }));
static_assert(!composes<to_enu, minus>);

// The permutation that takes one list of distinct types to another is between<From, To>. If a type
// is missing from either list, it does not compile.

// Where T is among the types, counted from 1. It is negative if T's negation is there instead.
template <class T, class... Types>
constexpr int symbol_for(std::type_identity<std::tuple<Types...>> /*list*/) {
  constexpr int signs[]{int{std::same_as<T, Types>} - int{std::same_as<T, negated<Types>>}...};
  for (int k = 0; k != sizeof...(Types); ++k) {
    if (signs[k] != 0) return signs[k] * (k + 1);
  }
  return 0;
}

template <class From, class To>
constexpr auto between = []<class... T>(std::type_identity<std::tuple<T...>>) {
  return twisted::signed_permutation<std::tuple_size_v<From>>{
      symbol_for<T>(std::type_identity<From>{})...};
}(std::type_identity<To>{});

static_assert(between<north_east_down, east_north_up> == to_enu);
static_assert(determinant(between<north_east_down, east_north_up>) == 1);
static_assert(determinant(between<std::tuple<int, char>, std::tuple<char, int>>) == -1);

// The direction matters for a permutation that is not its own inverse.
static_assert(meta::for_each_constant<3>([]<auto P> {
  return between<north_east_down, meta::apply_t<P, north_east_down, negated>> == P;
}));

int main() {
  constexpr twisted::signed_permutation p{3, -1, 2};
  const auto turned = meta::apply<p>(std::tuple{1, 2.5, std::string{"a"}});  // "a", -1, 2.5
  check(turned == std::tuple{"a", -1, 2.5}, "apply");

  int a = 1;
  int b = 2;
  std::tie(a, b) = meta::apply<twisted::signed_permutation{2, 1}>(std::tuple{a, b});
  check(a == 2 && b == 1, "permuting variables");

  meta::for_each_constant<twisted::rotations<3>>(
      []<auto P> { static_assert(determinant(P) == 1); });

  // [some]
  const twisted::signed_permutation turn{2, -1, 3};
  const twisted::signed_permutation axes{2, 1, 5, 3, 4};
  const auto lead = []<auto P> { return int{P[0]}; };
  const int of_24 = meta::with_constant<twisted::rotations<3>>(turn, lead);
  const int of_120 = meta::with_constant<twisted::orders::plain_changes>(axes, lead);
  // [some]
  check(of_24 == turn[0] && of_120 == 2, "with_constant");
}
