// Writes a C program that prints 1 for each table whose bytes are as they were here.

#include <bit>
#include <iostream>
#include <random>

#include <twisted/io.hpp>
#include <twisted/symmetry.hpp>

namespace {

template <class Table>
void compare(const char* name, const Table& table) {
  std::cout << "{\n"
            << twisted::to_c_array(name, table)
            << twisted::to_c_array(
                   "bytes", std::span{reinterpret_cast<const unsigned char*>(&table), sizeof table})
            << "printf(\"%d\", sizeof " << name << " == sizeof bytes && memcmp(" << name
            << ", bytes, sizeof bytes) == 0);\n}\n";
}

template <class T>
constexpr std::array<T, 3> extremes{std::numeric_limits<T>::lowest(), std::numeric_limits<T>::max(),
                                    0};

template <class T, class Bits>
auto awkward() {
  using limits = std::numeric_limits<T>;
  std::array<T, 20'000> values{
      -T{0}, 1, T{1} / 10, T{16'777'216}, T{1e10}, limits::denorm_min(), limits::min(),
      limits::lowest(),
      // The shortest texts of these are misread by a compiler that rounds twice.
      static_cast<T>(std::sqrt(771.0)), T{7.038531e-26F}};
  std::mt19937_64 random{1};
  constexpr std::size_t listed = 10;  // The rest are random.
  for (T& value : std::span{values}.subspan(listed)) {
    do value = std::bit_cast<T>(static_cast<Bits>(random()));
    while (!std::isfinite(value));
  }
  return values;
}

}  // namespace

int main() {
  std::cout << "#include <stdint.h>\n#include <stdio.h>\n#include <string.h>\nint main(void) {\n";
  compare("case_class", twisted::orbits<3, 256>(twisted::on_masks(twisted::on_corners)).orbit);
  compare("entries", twisted::table<2>);
  compare("flags", std::array{true, false});
  const short deep[2][1][2]{{{1, -2}}, {{3, -32768}}};
  compare("deep", deep);
  compare("chars", extremes<char>);
  compare("ints", extremes<int>);
  compare("naturals", extremes<unsigned>);
  compare("wide", extremes<long long>);
  compare("wide_naturals", extremes<std::uint64_t>);
  compare("floats", awkward<float, std::uint32_t>());
  compare("doubles", awkward<double, std::uint64_t>());
  std::cout << "return 0;\n}\n";
}
