#include <twisted/twisted.hpp>

int main() {
  std::size_t k = 0;
  const bool same =
      twisted::for_each<4>([&](const auto& p) { return p == twisted::table<4>[k++]; });
  return same && k == 384 ? 0 : 1;
}
