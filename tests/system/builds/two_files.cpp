// Compiled twice, with different instruction sets: once as it is, and once with OTHER defined.

#include <twisted/twisted.hpp>

using five = twisted::generator<5>;

std::size_t size_there();
long walk_there(five& g, int steps);
long visit_there();

namespace {

long walk(five& g, int steps) {
  long sum = 0;
  for (; steps > 0 && g.next(); --steps) sum += g.current()[0] * 7 + g.current()[4];
  return sum;
}

long visit() {
  long sum = 0;
  twisted::for_each<7>([&](const auto& p) { sum += p[0] == 7 ? 1 : 0; });
  twisted::for_each(6, [&](auto p) { sum += p[5] == -1 ? 1 : 0; });
  return sum;
}

}  // namespace

#if defined(OTHER)

std::size_t size_there() { return sizeof(five) + sizeof(twisted::view<5>::iterator); }
long walk_there(five& g, int steps) { return walk(g, steps); }
long visit_there() { return visit(); }

#else

// With an argument, nothing of the other file is called.
int main(int arguments, char** /*words*/) {
  if (visit() != 46'080 + 3840) return 1;
  if (arguments > 1) return 0;
  five g;
  const long sum = walk(g, 1000) + walk_there(g, 1000);
  long expected = 0;
  for (std::size_t k = 1; k <= 2000; ++k)
    expected += twisted::table<5>[k][0] * 7 + twisted::table<5>[k][4];
  const bool same_layout = size_there() == sizeof(five) + sizeof(twisted::view<5>::iterator);
  return same_layout && sum == expected && visit_there() == visit() ? 0 : 2;
}

#endif
