// Users' tables at their limits, compared with the same work at run time.

#include <twisted/twisted.hpp>

using namespace twisted;

constexpr auto squares = tabulate<100'000>([](std::size_t k) { return k * k; });
static_assert(entries_where<6>([](const auto& p) { return p == inverse(p); }).size() == 1384);

int main() {
  for (std::size_t k = 0; k < squares.size(); ++k) {
    if (squares[k] != k * k) return 1;
  }
  for (std::size_t k = 0; k < table<6>.size(); ++k) {
    if (table<6>[inverse_table<6>[k]] != inverse(table<6>[k])) return 2;
  }
  for (std::size_t k = 0; k < 147'456; ++k) {
    if (table<4>[product_table<4>[k / 384][k % 384]] != table<4>[k / 384] * table<4>[k % 384])
      return 3;
  }
  return 0;
}
