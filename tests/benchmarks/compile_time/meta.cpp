// Types and constants, by meta.hpp if OURS is defined and otherwise by Mp11. WORKLOAD chooses the
// job.
#if defined(OURS)
#include <twisted/meta.hpp>
#else
#include <boost/mp11/algorithm.hpp>
#include <twisted/twisted.hpp>
#endif

#include <tuple>

template <auto P>
int kernel(const int* x) {
  return P[0] * x[0] + P[1] * x[1] + P[2] * x[2] + P[3] * x[3];
}

#if WORKLOAD == 0  // to be compared with hana_permutations.cpp
template <int I>
struct element {
  int value = I;
};
using all = twisted::meta::permutations_t<
    std::tuple<element<0>, element<1>, element<2>, element<3>, element<4>, element<5>>>;
int answer() { return std::get<0>(std::tuple_element_t<719, all>{}).value; }
#elif WORKLOAD == 1
int sum_of_all(const int* x) {
  int sum = 0;
#if defined(OURS)
  twisted::meta::for_each_constant<4>([&]<auto P> { sum += kernel<P>(x); });
#else
  boost::mp11::mp_for_each<boost::mp11::mp_iota_c<384>>(
      [&](auto k) { sum += kernel<twisted::table<4>[k]>(x); });
#endif
  return sum;
}
#elif WORKLOAD == 2
int chosen(const twisted::signed_permutation<4>& p, const int* x) {
#if defined(OURS)
  return twisted::meta::with_constant(p, [&]<auto P> { return kernel<P>(x); });
#else
  return boost::mp11::mp_with_index<384>(twisted::rank(p),
                                         [&](auto k) { return kernel<twisted::table<4>[k]>(x); });
#endif
}
#elif WORKLOAD == 3
int chosen(const twisted::signed_permutation<4>& p, const int* x) {
#if defined(OURS)
  return twisted::meta::with_constant<twisted::rotations<4>>(p,
                                                             [&]<auto P> { return kernel<P>(x); });
#else
  const auto& turns = twisted::rotations<4>;
  std::size_t index = 0;
  while (turns.at(index) != p) ++index;
  return boost::mp11::mp_with_index<192>(
      index, [&](auto k) { return kernel<twisted::rotations<4>[k]>(x); });
#endif
}
#else
using transposes = twisted::orders::plain_changes;

int chosen(const twisted::signed_permutation<5>& p, const int* x) {
#if defined(OURS)
  return twisted::meta::with_constant<transposes>(p, [&]<auto P> { return kernel<P>(x); });
#else
  return boost::mp11::mp_with_index<120>(twisted::rank<transposes>(p), [&](auto k) {
    return kernel<twisted::table<5, transposes>[k]>(x);
  });
#endif
}
#endif
