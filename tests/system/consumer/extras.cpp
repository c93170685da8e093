#include <twisted/hana.hpp>
#include <twisted/parallel.hpp>

int main() {
  constexpr auto last = twisted::meta::to_permutation(boost::hana::tuple_c<int, -1, 2, 3>);
  return twisted::parallel::find_first<3>([&](const auto& p) { return p == last; }).value == 47U
             ? 0
             : 1;
}
