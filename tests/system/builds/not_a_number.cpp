// For -ffast-math, under which the compiler assumes that there is no such thing.

#include <cstdlib>

#include <twisted/twisted.hpp>

namespace {

template <class T>
bool refuses(const char* text) {
  const auto odd = static_cast<T>(std::strtod(text, nullptr));
  const T m[2][2]{{odd, 0}, {0, 1}};
  const T n[2][2]{{1, odd}, {0, 1}};
  if (twisted::from_matrix(m, T{0.25}) || twisted::from_matrix(n)) return false;
  if (twisted::nearest(std::array<T, 9>{1, odd, 0, 0, 1, 0, 0, 0, 1})) return false;
  if (text[0] == 'i') return true;
  try {
    twisted::for_each_image(std::array<T, 3>{1, odd, 2},
                            [](const auto& /*image*/) { std::abort(); });
  } catch (const twisted::precondition_error&) {
    return true;
  }
  return false;
}

}  // namespace

int main() {
  for (const char* text : {"nan", "-nan", "inf"}) {
    if (!refuses<float>(text) || !refuses<double>(text) || !refuses<long double>(text)) return 1;
  }
}
