// The manual's examples with Boost.Hana.

#include <boost/hana/type.hpp>
#include <memory>
#include <string>

#include <twisted/hana.hpp>

#include "../check.hpp"

namespace hana = boost::hana;
namespace meta = twisted::meta;

constexpr twisted::signed_permutation<3> p{1, -3, 2};
static_assert(meta::constants<p> == hana::tuple_c<int, 1, -3, 2>);
static_assert(meta::to_permutation(hana::at_c<1>(meta::ordering<3>)) == twisted::table<3>[1]);

template <class T>
struct minus {};
template <class T>
struct negation : std::type_identity<minus<T>> {};
template <class T>
struct negation<minus<T>> : std::type_identity<T> {};

static_assert(meta::apply<p>(hana::tuple_t<int, char, long>, hana::metafunction<negation>) ==
              hana::tuple_t<int, minus<long>, char>);

int main() {
  auto xs = hana::make_tuple(std::make_unique<int>(1), std::string{"two"}, 3.0);
  auto ys = meta::apply<p>(std::move(xs));  // the pointer, -3.0, "two"
  check(*hana::at_c<0>(ys) == 1 && hana::at_c<1>(ys) == -3.0 && hana::at_c<2>(ys) == "two",
        "apply");
}
