// The libFuzzer target for parse and parse_matrix. docs/contributing.md has the command.

#include "parse_laws.hpp"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  if (!parse_obeys_its_laws({data, size})) __builtin_trap();
  return 0;
}
