// The first traversal of each size, from two threads at once and under a stream of signals whose
// handler begins the same traversal.

#include <sys/time.h>

#include <atomic>
#include <csignal>
#include <thread>

#include <twisted/twisted.hpp>

namespace {

std::atomic<int> size{4};
std::atomic<int> wrong{0};
std::atomic<int> arrived{0};

void traverse() {
  const int n = size;
  std::uint64_t k = 100;
  const bool right =
      twisted::for_each(n, 100, 140, [&](auto entry) { return twisted::rank(entry) == k++; });
  if (!right || k != 140) ++wrong;
}

void every_size_in_step() {
  for (int n = 4; n <= 16; ++n) {
    for (++arrived; arrived < 2 * (n - 3);) std::this_thread::yield();
    size = n;
    traverse();
  }
}

void interrupt_in(int microseconds) {
  const itimerval once{{}, {0, microseconds}};
  setitimer(ITIMER_REAL, &once, nullptr);
}

}  // namespace

int main(int arguments, char** /*words*/) {
  if (arguments == 1) {
    std::thread other{every_size_in_step};
    every_size_in_step();
    other.join();
    return wrong;
  }
  std::signal(SIGALRM, [](int /*signal*/) { traverse(), ++arrived; });
  for (; size <= 16; ++size) {
    interrupt_in(20);
    traverse();
    while (arrived < size - 3) std::this_thread::yield();
  }
  return wrong;
}
