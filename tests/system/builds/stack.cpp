// Prints the most stack that for_each takes beyond its visitor's own, first use included.

#include <ucontext.h>

#include <algorithm>
#include <cstdio>

#include <twisted/twisted.hpp>

namespace {

constexpr char paint = 0x5A;
std::array<char, 1 << 16> stack;
volatile int sink;
volatile int nine = 9;

std::ptrdiff_t depth_of(void (*work)()) {
  stack.fill(paint);
  ucontext_t outside;
  ucontext_t inside;
  getcontext(&inside);
  inside.uc_stack = {stack.data(), 0, stack.size()};
  inside.uc_link = &outside;
  makecontext(&inside, work, 0);
  swapcontext(&outside, &inside);
  return stack.end() - std::find_if(stack.begin(), stack.end(), [](char c) { return c != paint; });
}

}  // namespace

int main() {
  std::printf("%td ",
              depth_of([] { twisted::for_each<9>(5, 5000, [](const auto& p) { sink = p[0]; }); }));
  std::printf("%td\n",
              depth_of([] { twisted::for_each(+nine, 5, 5000, [](auto p) { sink = p[0]; }); }));
}
