// Prints twisted plain changes: from a compile-time table for small n, from the generator beyond.

#include <cerrno>
#include <charconv>
#include <cstdio>
#include <string>
#include <string_view>

#include <twisted/io.hpp>

namespace {

bool print(std::span<const std::int8_t> entry) {
  return std::puts(twisted::to_string(entry).c_str()) != EOF;
}

template <std::size_t N>
bool print_table() {
  for (const auto& entry : twisted::table<N>) {
    if (!print({entry.data(), N})) return false;
  }
  return true;
}

bool print_ordering(std::size_t n) {
  constexpr std::array tables{print_table<0>, print_table<1>, print_table<2>,
                              print_table<3>, print_table<4>, print_table<5>};
  if (n < tables.size()) return tables[n]();
  for (const auto& entry : twisted::generator{n}) {
    if (!print(entry)) return false;
  }
  return true;
}

}  // namespace

int main(int argc, char** argv) {
  const std::string_view text = argc > 1 ? argv[1] : "3";
  std::size_t n = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), n);
  if (argc > 2 || error != std::errc{} || end != text.data() + text.size() ||
      n > twisted::max_size) {
    std::fputs("listing: n must be one whole number from 0 to 127\n", stderr);
    return 2;
  }
  if ((print_ordering(n) && std::fflush(stdout) == 0) || errno == EPIPE) return 0;
  std::perror("listing: cannot write");
  return 1;
}
