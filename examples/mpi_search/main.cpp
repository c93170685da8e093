// An exhaustive search over many machines, which can be killed and run again.
//
//   mpiexec -n 2 mpi_search <n> <seed> <checkpoint folder> [entries between checkpoints]

#include <mpi.h>

#include <charconv>
#include <functional>
#include <iostream>

#include <twisted/io.hpp>

#include "checkpoint.hpp"

namespace {

using matching::tally;

std::uint64_t number(std::string_view text, const std::string& what, std::uint64_t least,
                     std::uint64_t most) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc{} && end == text.data() + text.size() && value >= least && value <= most)
    return value;
  throw std::runtime_error{what + " must be a whole number from " + std::to_string(least) + " to " +
                           std::to_string(most)};
}

// Runs `step` here, and says whether it succeeded in every process. So all stop together, and none
// writes a checkpoint after another has refused one.
bool everywhere(const std::function<void()>& step) {
  int fine = 1;
  try {
    step();
  } catch (const std::exception& error) {
    std::cerr << std::string{"mpi_search: "} + error.what() + '\n';
    fine = 0;
  }
  MPI_Allreduce(MPI_IN_PLACE, &fine, 1, MPI_INT, MPI_LAND, MPI_COMM_WORLD);
  return fine != 0;
}

tally reduce(const tally& mine, std::uint64_t processes) {
  static_assert(sizeof(tally) == 4 * sizeof(std::uint64_t));
  std::vector<tally> all(processes);
  MPI_Allgather(&mine.visited, 4, MPI_UINT64_T, &all.data()->visited, 4, MPI_UINT64_T,
                MPI_COMM_WORLD);
  tally whole;
  for (const tally& part : all) whole.merge(part);
  return whole;
}

void report(const matching::problem& problem, const tally& whole) {
  twisted::generator best{problem.planted().size()};
  best.seek(whole.best_rank);
  std::cout << "visited " << whole.visited << "\nchecksum " << whole.checksum << "\nbest "
            << twisted::to_string(best.current()) << "\nrank " << whole.best_rank << "\ncost "
            << whole.best_cost << "\nplanted " << twisted::to_string(problem.planted()) << '\n';
}

bool search(std::span<char*> arguments, matching::job job) {
  constexpr std::uint64_t any = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t stride = 50'000'000;
  const bool understood = everywhere([&] {
    if (arguments.size() != 4 && arguments.size() != 5) {
      throw std::runtime_error{"usage: mpi_search n seed folder [entries between checkpoints]"};
    }
    job.n = number(arguments[1], "n", 1, matching::largest_n);
    job.seed = number(arguments[2], "the seed", 0, any);
    if (arguments.size() == 5)
      stride = number(arguments[4], "the entries between checkpoints", 1, any);
    std::filesystem::create_directories(arguments[3]);
  });
  if (!understood) return false;

  const matching::problem problem{job.n, job.seed};
  const matching::checkpoint saved{arguments[3], job};
  const twisted::rank_range ranks = job.ranks();
  tally mine;
  if (!everywhere([&] { mine = saved.load(); })) return false;

  for (const std::uint64_t total = twisted::count(job.n);;) {
    const tally whole = reduce(mine, job.shards);
    if (job.shard == 0)
      std::cerr << std::to_string(whole.visited) + " of " + std::to_string(total) + " searched\n";
    if (whole.visited == total) {
      if (job.shard == 0) report(problem, whole);
      return true;
    }
    const std::uint64_t first = ranks.first + mine.visited;
    mine.merge(problem.search({first, first + std::min(stride, ranks.last - first)}));
    if (!everywhere([&] { saved.save(mine); })) return false;
  }
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int process = 0;
  int processes = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &process);
  MPI_Comm_size(MPI_COMM_WORLD, &processes);
  const bool finished = search({argv, static_cast<std::size_t>(argc)},
                               {.shard = static_cast<std::uint64_t>(process),
                                .shards = static_cast<std::uint64_t>(processes)});
  MPI_Finalize();
  return finished ? 0 : 1;
}
