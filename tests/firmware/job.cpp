// Runs one job, for jobs.py. JOB names it, and WAY is `ours` or `by_hand`. Without WAY the job does
// nothing. The program prints a hash of the outputs.
//
// A job has an `input`, an `output` and a number of `cases`, such as mountings. Each way is called
// with the number of the case, or with argument(number) if the job has that. The two ways must give
// the same output. The input is random, unless the job has prepare(input, number).
//
// It uses no library routine itself, so that any which the job needs is counted.

#include "board.hpp"
#include "display_jobs.hpp"
#include "sensor_jobs.hpp"
#include "setting_jobs.hpp"

namespace {

using namespace jobs;
using chosen = JOB;

chosen::input in;
chosen::output out;

// Any bits will do for a float. A quarter of the 16-bit words are -32768, which has no negative.
template <class Job>
void scramble(auto& data, std::uint32_t& random) {
  auto* const bytes = reinterpret_cast<volatile std::uint8_t*>(&data);
  for (std::size_t i = 0; i < sizeof data; i += 2) {
    random = random * 1'664'525U + 1'013'904'223U;  // a linear congruential generator
    std::uint32_t word = random >> 30U == 0 ? 0x8000U : random >> 12U;
    if constexpr (requires { Job::input_mask; }) word &= Job::input_mask;
    bytes[i] = static_cast<std::uint8_t>(word);
    if (i + 1 != sizeof data) bytes[i + 1] = static_cast<std::uint8_t>(word >> 8U);
  }
}

template <class Job>
void prepare_input([[maybe_unused]] int k) {
  if constexpr (requires { &Job::prepare; }) Job::prepare(in, k);
}

template <class Job>
int argument_for(int k) {
  if constexpr (requires { Job::argument(k); }) return Job::argument(k);
  return k;
}

}  // namespace

// This is in a file of its own in a real program, so the compiler must assume nothing about it.
#if defined(WAY)
void (*volatile job)(const chosen::input&, chosen::output&, int) = chosen::WAY;
#else
static void nothing(const chosen::input& /*in*/, chosen::output& /*out*/, int /*k*/) {}
void (*volatile job)(const chosen::input&, chosen::output&, int) = nothing;
#endif

extern "C" [[gnu::noinline]] void mark() { __asm__ volatile("" ::: "memory"); }

int program() {
  std::uint32_t random = 1;
  std::uint32_t hash = 0;
  for (int k = 0; k != chosen::cases; ++k) {
    scramble<chosen>(in, random);
    scramble<chosen>(out, random);
    prepare_input<chosen>(k);
    const int argument = argument_for<chosen>(k);
    mark();
    job(in, out, argument);
    mark();
    const auto* const bytes = reinterpret_cast<const volatile std::uint8_t*>(&out);
    for (std::size_t i = 0; i != sizeof out; ++i) hash = hash * 31 + bytes[i];
  }
  for (; hash != 0; hash /= 2) board::print(hash % 2 == 0 ? "0" : "1");
  return 0;
}
