#pragma once

// Steps through an order, a stretch to a piece, and holds each of its other members to those steps.

#include <twisted/compile_time/pieces.hpp>
#include <twisted/generate/detail/blocks/shape.hpp>
#include <twisted/generate/table.hpp>

namespace twisted::detail {

enum class law : std::uint8_t {
  none,
  entries_are_in_the_alphabet,
  entries_are_distinct,
  from_digits_gives_the_entry,
  to_digits_gives_the_digits,
  undo_reverses_the_step,
  the_last_step_closes_the_cycle,
  blocks_repeat_the_first,
  start_writes_every_symbol,
  memory_serves_any_capacity,
  memory_follows_from_the_entry,
};

template <class Entry>
struct flaw {
  law broken = law::none;
  std::size_t rank = 0;
  Entry entry{};
};

template <class Memory>
concept has_comparable_bytes = std::has_unique_object_representations_v<Memory> && requires {
  typename constant<__builtin_bit_cast(run_of<unsigned char, sizeof(Memory)>, Memory{})>;
};

// False where that cannot be told.
template <class Memory>
constexpr bool surely_equal([[maybe_unused]] const Memory& a, [[maybe_unused]] const Memory& b) {
  if constexpr (std::is_empty_v<Memory>) {
    return true;
  } else if constexpr (std::equality_comparable<Memory>) {
    return a == b;
  } else if constexpr (has_comparable_bytes<Memory>) {
    using bytes = std::array<unsigned char, sizeof(Memory)>;
    return __builtin_bit_cast(bytes, a) == __builtin_bit_cast(bytes, b);
  } else {
    return false;
  }
}

// Whether a traversal may begin elsewhere than at the start, with memory made from the entry there.
template <class Order>
concept restarts = unrankable<Order> || enable_blocks<Order>;

template <std::size_t N, order Order, std::size_t Calls,
          class Positions = std::make_index_sequence<N>,
          class Digits = std::make_index_sequence<digit_capacity_of<N, Order>>>
class audit;

// The packs unroll the comparisons, which a constant evaluation then takes as one expression.
template <std::size_t N, order Order, std::size_t Calls, std::size_t... I, std::size_t... J>
class audit<N, Order, Calls, std::index_sequence<I...>, std::index_sequence<J...>> {
  static constexpr std::size_t entries = count_of<N, Order>;
  // Trying each kind of entry and memory triples the cost. The two plain changes, whose code is
  // ours and the same for every n, get that only while they are short.
  static constexpr bool thorough = !sweeps<Order> || entries <= 4096;
  static constexpr std::size_t stretch = smaller<std::size_t>(entries, Calls != 0 ? Calls
                                                                       : thorough ? 20
                                                                                  : 60);
  static constexpr std::size_t places = sizeof...(J);
  using symbol = symbol_of<Order>;
  using symbols = run_of<symbol, room_for(N)>;
  using memory = memory_of<Order, N>;
  // As for a run-time n.
  using roomy_memory = memory_of<Order, thorough ? capacity_of<dynamic, Order> : N>;
  static constexpr bool compares_memories = thorough && remembers<Order>;

 public:
  static constexpr std::size_t size = (entries - 1) / stretch + 1;
  static constexpr std::size_t piece_size = 1;

  constexpr audit() {
    entry_t<N, Order> start{};
    Order::start(writable(start));
    first_ = here_ = {{start[I]...}};
    if (!in_alphabet(here_.at[I]...)) return;
    symbols blank{};
    Order::start({blank.at, N});
    if (((blank.at[I] != here_.at[I]) || ...)) note(law::start_writes_every_symbol, 0, here_);
    memory_ = memory{std::span<const symbol>{here_.at, N}};
    roomy_ = roomy_memory{std::span<const symbol>{here_.at, N}};
  }

  // Audits the next stretch, unless a flaw has been found.
  constexpr bool next() {
    if (found_.broken != law::none) return false;
    // Spans are made once for the stretch: each would cost a constant evaluation several calls.
    symbols here = here_;
    symbols written = first_;
    symbols twin = here_;
    run_of<int, room_for(places)> digits = digits_;
    run_of<int, room_for(places)> read{};
    const entry_span<Order> entry{here.at, N};
    const std::span<const symbol> fixed_entry{entry};
    const entry_span<Order> written_entry{written.at, N};
    const entry_span<Order> twin_entry{twin.at, N};
    const std::span<const int> given_digits{digits.at, places};
    const std::span<int> read_digits{read.at, places};
    auto ruler = ruler_;
    memory remembered = memory_;

    const std::size_t first = rank_;
    const std::size_t length = smaller(stretch, entries - first);
    made steps[stretch]{};
    memory memories[compares_memories ? stretch : 1]{};
    std::size_t count = 0;
    law broken = law::none;
    for (; count != length && broken == law::none && in_alphabet(here.at[I]...); ++count) {
      if constexpr (unrankable<Order>) {
        // seek() hands it another entry, and unrank() zeros or, for a fixed n, the identity.
        Order::from_digits(written_entry, given_digits);
        if (((written.at[I] != here.at[I]) || ...)) broken = law::from_digits_gives_the_entry;
        if constexpr (thorough) {
          for (std::size_t identity = 0; identity != (permutes<Order> ? 2 : 1); ++identity) {
            written = {{static_cast<symbol>(identity * (I + 1))...}};
            Order::from_digits(written_entry, given_digits);
            if (((written.at[I] != here.at[I]) || ...)) broken = law::from_digits_gives_the_entry;
          }
        }
      }
      if constexpr (has_to_digits<Order>) {
        if constexpr (thorough) read = {};
        Order::to_digits(fixed_entry, read_digits);
        if (((read.at[J] != digits.at[J]) || ...) && broken == law::none)
          broken = law::to_digits_gives_the_digits;
      }
      if constexpr (compares_memories && restarts<Order>) {
        doubts_memory_ = doubts_memory_ || !surely_equal(memory{fixed_entry}, remembered);
      }
      const int j = broken == law::none ? ruler.next() : 0;
      if (j == 0) break;
      int& digit = digits.at[(j < 0 ? -j : j) - 1];
      steps[count] = {here, j, digit};
      if constexpr (compares_memories) memories[count] = remembered;
      make_move<Order, way::forwards>(entry, j, remembered, digit);
      if constexpr (!std::same_as<memory, roomy_memory>) {
        make_move<Order, way::forwards>(twin_entry, j, roomy_, digit);
        if (((twin.at[I] != here.at[I]) || ...)) broken = law::memory_serves_any_capacity;
      }
      if constexpr (Order::signed_ruler) {
        digit += j < 0 ? -1 : 1;
      } else {
        for (int* faster = digits.at; faster != &digit; ++faster) *faster = 0;
        ++digit;
      }
    }
    here_ = here;
    digits_ = digits;
    ruler_ = ruler;
    memory_ = remembered;
    rank_ += count;
    if (broken != law::none) note(broken, rank_, here);
    // What follows needs an entry that the order can be trusted with.
    if (!in_alphabet(here_.at[I]...)) return note(law::entries_are_in_the_alphabet, rank_, here_);
    if constexpr (undoable<Order>) check_undo(steps, memories, count, first);
    if constexpr (cyclic<Order> && entries > 1) {
      if (first + length == entries && found_.broken == law::none) check_closing();
    }
    return true;
  }

  [[nodiscard]] constexpr const flaw<entry_t<N, Order>>& found() const noexcept { return found_; }

  // If not, each entry had one memory however it was reached, and so every way through is this one.
  [[nodiscard]] constexpr bool doubts_memory() const noexcept { return doubts_memory_; }

 private:
  struct made {
    symbols before;
    int j;
    int digit;
  };

  static constexpr bool in_alphabet([[maybe_unused]] std::same_as<symbol> auto... s) noexcept {
    constexpr int most = static_cast<int>(N);
    constexpr int least = alphabet_of<Order> == alphabet::permutation ? 1 : -most;
    if constexpr (alphabet_of<Order> == alphabet::bits) {
      return ((s == 0 || s == 1) && ...);
    } else if constexpr (!permutes<Order>) {
      return true;
    } else if constexpr (N < 63) {
      return ((s >= least && s <= most) && ...) &&
             (0ULL | ... | (1ULL << (s < 0 ? -s : s))) == (2ULL << N) - 2;
    } else {
      const std::int8_t all[]{s...};
      return ((s >= least && s != 0 && s <= most) && ...) && distinct_magnitudes(all, N);
    }
  }

  // Keeps the flaw of the lowest rank, and returns false.
  constexpr bool note(law broken, std::size_t rank, [[maybe_unused]] const symbols& at) {
    if (found_.broken != law::none && found_.rank <= rank) return false;
    found_ = {broken, rank};
    ((writable(found_.entry)[I] = at.at[I]), ...);
    return false;
  }

  // One run backwards, so that an undo that spoils only its memory is caught by the next.
  constexpr void check_undo(const made (&steps)[stretch], [[maybe_unused]] const memory* memories,
                            std::size_t count, std::size_t first) {
    symbols back = here_;
    memory remembered = memory_;
    const entry_span<Order> entry{back.at, N};
    while (count-- != 0) {
      const made step = steps[count];
      make_move<Order, way::backwards>(entry, step.j, remembered, step.digit);
      if constexpr (compares_memories)
        doubts_memory_ = doubts_memory_ || !surely_equal(remembered, memories[count]);
      if (((back.at[I] == step.before.at[I]) && ...)) continue;
      note(law::undo_reverses_the_step, first + count, step.before);
      back = step.before;
      remembered = memory{std::span<const symbol>{back.at, N}};
    }
  }

  constexpr void check_closing() {
    const std::size_t slowest = slowest_digit(bases_of<Order>{N});
    symbols closed = here_;
    make_move<Order, way::forwards>({closed.at, N}, -static_cast<int>(slowest), memory_,
                                    digits_.at[slowest - 1]);
    if (((closed.at[I] != first_.at[I]) || ...))
      note(law::the_last_step_closes_the_cycle, entries - 1, here_);
  }

  ruler_engine<places, digit_for<places, largest_base_of<N, Order>>> ruler_{bases_of<Order>{N}};
  symbols first_{};
  symbols here_{};
  memory memory_{};
  roomy_memory roomy_{};
  bool doubts_memory_ = false;
  run_of<int, room_for(places)> digits_{};  // as from_digits takes them
  std::size_t rank_ = 0;
  flaw<entry_t<N, Order>> found_{};
};

}  // namespace twisted::detail
