// How many twists does it take to sort a signed permutation? A breadth-first search of the whole
// group, in a table of two bits for each rank. With all twists this is sorting a genome by
// reversals.
//
//     distances N [all | prefix | LENGTH...]

#include <unistd.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <new>
#include <stdexcept>
#include <string>
#include <vector>

#include <twisted/twisted.hpp>

namespace {

// The two levels under way have a mark each, and swap roles from one distance to the next.
class rank_marks {
 public:
  enum mark : std::uint8_t { unseen, even, odd, done };

  explicit rank_marks(std::uint64_t ranks) : words_(static_cast<std::size_t>((ranks + 31) / 32)) {}

  // Marks a rank if it is unseen, and says whether it was. It does not branch.
  bool reach(std::uint64_t rank, mark as) {
    std::uint64_t& word = words_[static_cast<std::size_t>(rank / 32)];
    const bool is_new = (word >> rank % 32 * 2 & 3U) == unseen;
    word |= std::uint64_t{is_new ? as : unseen} << rank % 32 * 2;
    return is_new;
  }

  // Calls expand(rank) for each rank that has the mark, and marks it done.
  void for_each(mark wanted, const std::invocable<std::uint64_t> auto& expand) {
    constexpr std::uint64_t low_bits = 0x5555555555555555;
    for (std::size_t at = 0; at < words_.size(); ++at) {
      const std::uint64_t differing = words_[at] ^ low_bits * wanted;
      std::uint64_t found = ~(differing | differing >> 1U) & low_bits;
      words_[at] |= found * done;
      for (; found != 0; found &= found - 1)
        expand(at * 32 + static_cast<unsigned>(std::countr_zero(found)) / 2);
    }
  }

 private:
  std::vector<std::uint64_t> words_;
};

// On a terminal it is one line that changes. In a log it is a line every few seconds.
class progress {
 public:
  void show(std::uint64_t reached, std::uint64_t total) {
    const auto now = std::chrono::steady_clock::now();
    if (now - shown_ < std::chrono::milliseconds{terminal_ ? 200 : 2000}) return;
    shown_ = now;
    std::fprintf(stderr, "%.1f%% reached%s",
                 100 * static_cast<double>(reached) / static_cast<double>(total),
                 terminal_ ? "\r" : "\n");
  }
  void clear() const { std::fputs(terminal_ ? "\x1B[K" : "", stderr); }

 private:
  bool terminal_ = isatty(STDERR_FILENO) != 0;
  std::chrono::steady_clock::time_point shown_ = std::chrono::steady_clock::now();
};

template <std::size_t N>
void search(const std::vector<twisted::twist>& twists) {
  using permutation = twisted::signed_permutation<N>;
  std::vector<permutation> moves;
  moves.reserve(twists.size());
  for (const twisted::twist t : twists) moves.push_back(twisted::apply(t, permutation{}));

  constexpr std::uint64_t total = twisted::count(N);
  rank_marks marks{total};
  marks.reach(0, rank_marks::even);
  progress shown;
  std::uint64_t reached = 1;
  std::uint64_t expanded = 0;
  for (std::uint64_t distance = 0, before = 0; before != reached; ++distance) {
    shown.clear();
    std::printf("%ju\t%ju\n", std::uintmax_t{distance}, std::uintmax_t{reached - before});
    std::fflush(stdout);
    before = reached;
    const auto next = distance % 2 == 0 ? rank_marks::odd : rank_marks::even;
    marks.for_each(distance % 2 == 0 ? rank_marks::even : rank_marks::odd, [&](std::uint64_t k) {
      if (reached == total) return;
      const permutation p = twisted::unrank<N>(k);
      for (const permutation& move : moves)
        reached += marks.reach(twisted::rank(move * p), next) ? 1U : 0U;
      if (++expanded % 4096 == 0) shown.show(reached, total);
    });
  }
  shown.clear();
  if (reached != total) std::printf("unreachable\t%ju\n", std::uintmax_t{total - reached});
}

std::size_t read_number(const std::string& text, const char* what, std::size_t least,
                        std::size_t most) {
  std::size_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc{} && end == text.data() + text.size() && value >= least && value <= most)
    return value;
  throw std::invalid_argument{std::string{what} + " must be from " + std::to_string(least) +
                              " to " + std::to_string(most) + ", not '" + text + "'"};
}

std::vector<twisted::twist> chosen_twists(std::size_t n, std::vector<std::string> words) {
  if (words.empty()) words.emplace_back("all");
  std::vector<twisted::twist> twists;
  for (const std::string& word : words) {
    const std::size_t only =
        word == "all" || word == "prefix" ? 0 : read_number(word, "a twist's length", 1, n);
    for (std::size_t length = 1; length <= n; ++length) {
      for (std::size_t position = 0; position + length <= n; ++position) {
        if (word == "prefix" ? position == 0 : only == 0 || only == length)
          twists.emplace_back(position, length);
      }
    }
  }
  return twists;
}

// The system would hand out more than it has, and end the program later.
void refuse_unless_it_fits(std::size_t n) {
  double needed = 0.25;
  for (std::size_t k = 1; k <= n; ++k) needed *= 2 * static_cast<double>(k);
  double memory =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  if (double allowed = 0; std::ifstream{"/sys/fs/cgroup/memory.max"} >> allowed)
    memory = std::min(memory, allowed);
  if (needed <= 0.75 * memory && n <= 13) return;
  char text[120];
  std::snprintf(text, sizeof text, "n = %zu needs %.3g GB of memory, and this machine has %.3g", n,
                needed / 1e9, memory / 1e9);
  throw std::length_error{text};
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc < 2) throw std::invalid_argument{"usage: distances N [all | prefix | LENGTH...]"};
  const std::size_t n = read_number(argv[1], "n", 0, twisted::max_size);
  refuse_unless_it_fits(n);
  constexpr auto searches = []<std::size_t... N>(std::index_sequence<N...>) {
    return std::array{&search<N>...};
  }(std::make_index_sequence<14>{});
  searches.at(n)(chosen_twists(n, {argv + 2, argv + argc}));
} catch (const std::bad_alloc&) {
  std::fputs("distances: there is not enough memory for that n\n", stderr);
  return 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "distances: %s\n", error.what());
  return 1;
}
