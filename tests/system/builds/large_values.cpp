// Reduces histograms of 4 MB on two threads. test_builds.py measures its memory.

#include <numeric>

#include <twisted/parallel.hpp>

namespace {

constexpr std::size_t bins = 500'000;
constexpr auto add = [](auto& h, const auto& p) { ++h[twisted::rank(p) % bins]; };
constexpr auto merge = [](auto& h, const auto& later) {
  for (std::size_t k = 0; k != bins; ++k) h[k] += later[k];
};

bool has_every_entry(const auto& h) {
  return std::accumulate(h.begin(), h.end(), std::uint64_t{0}) == twisted::count(7);
}

}  // namespace

int main(int argc, char** /*argv*/) {
  namespace parallel = twisted::parallel;
  if (argc == 1) {
    const std::vector<std::uint64_t> empty(bins);
    return has_every_entry(parallel::accumulate<7>(empty, add, merge, {.threads = 2}).value) ? 0
                                                                                             : 1;
  }
  static const std::array<std::uint64_t, bins> empty{};
  return has_every_entry(parallel::accumulate<7>(empty, add, merge, {.threads = 2}).value) ? 0 : 1;
}
