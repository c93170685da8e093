// Every permutation of SYMBOLS different types: by twisted if OURS is defined, else by Hana.
#include <boost/hana/permutations.hpp>
#include <boost/hana/tuple.hpp>

#if defined(OURS)
#include <twisted/hana.hpp>
namespace library = twisted::meta;
#else
namespace library = boost::hana;
#endif

template <std::size_t I>
struct element {
  int value = I;
};

template <std::size_t... I>
int last_permutation_starts_with(std::index_sequence<I...> /*types*/) {
  const auto all = library::permutations(boost::hana::make_tuple(element<I>{}...));
  return boost::hana::at_c<0>(boost::hana::at_c<decltype(boost::hana::length(all))::value - 1>(all))
      .value;
}

int answer() { return last_permutation_starts_with(std::make_index_sequence<SYMBOLS>{}); }
