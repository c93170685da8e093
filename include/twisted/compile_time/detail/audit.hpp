#pragma once

// The main work of assert_valid_order. It steps through an order, and at each entry checks that the
// order's other members agree with its `step`. It is a state machine that audits one stretch of
// entries in each piece.

#include <span>

#include <twisted/compile_time/pieces.hpp>
#include <twisted/core/detail/state_machine.hpp>
#include <twisted/generate/detail/blocks/shape.hpp>
#include <twisted/generate/table.hpp>

namespace twisted::detail {

// The promises that an order makes.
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

// A law that is broken, and the entry that breaks it.
template <class Entry>
struct flaw {
  law broken = law::none;
  std::size_t rank = 0;
  Entry entry{};
};

template <class Memory>
concept has_comparable_bytes = std::has_unique_object_representations_v<Memory> && requires {
  typename constant_probe<__builtin_bit_cast(raw_array<unsigned char, sizeof(Memory)>, Memory{})>;
};

// Whether two memories are known to be equal. It is false if they cannot be compared.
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

// I... are the positions of an entry, and J... the indices of its digits. Folds over them take the
// place of loops, because a constant evaluation takes a whole fold as one step.
template <std::size_t N, order Order, std::size_t Calls, std::size_t... I, std::size_t... J>
class audit<N, Order, Calls, std::index_sequence<I...>, std::index_sequence<J...>> {
  static constexpr std::size_t entries = count_of<N, Order>;
  // A thorough audit also tries each kind of buffer and of memory that the library may pass, which
  // triples the cost. The two plain changes are our own code, and the same for every n, so they get
  // that only up to 4,096 entries.
  static constexpr bool thorough = !is_sweeping_order<Order> || entries <= 4096;
  // Either default leaves the order's members most of the budget of a piece.
  static constexpr std::size_t default_stretch = thorough ? 20 : 60;
  static constexpr std::size_t stretch = smaller(entries, Calls != 0 ? Calls : default_stretch);
  static constexpr std::size_t digit_count = sizeof...(J);

  using symbol = symbol_of<Order>;
  using symbols = raw_array<symbol, at_least_one(N)>;
  using digit_list = raw_array<int, at_least_one(digit_count)>;
  using memory = memory_of<Order, N>;
  // The memory that a run-time n would have.
  using roomy_memory = memory_of<Order, thorough ? capacity_of<dynamic, Order> : N>;
  static constexpr bool compares_memories = thorough && remembers<Order>;

 public:
  static constexpr std::size_t size = entries;
  static constexpr std::size_t piece_size = stretch;
  static constexpr std::size_t most_pieces = (entries - 1) / stretch + 1;

  constexpr audit() {
    entry_t<N, Order> start{};
    Order::start(writable(start));
    first_ = {{start[I]...}};
    here_ = first_;
    if (!in_alphabet(here_.at[I]...)) return;
    symbols blank{};
    Order::start({blank.at, N});
    if (((blank.at[I] != here_.at[I]) || ...)) note(law::start_writes_every_symbol, 0, here_);
    memory_ = memory{std::span<const symbol>{here_.at, N}};
    roomy_ = roomy_memory{std::span<const symbol>{here_.at, N}};
  }

  [[nodiscard]] constexpr bool finished() const noexcept {
    return at_last_entry_ || found_.broken != law::none;
  }

  // Audits the next stretch, or a shorter part of it.
  constexpr void advance(std::size_t steps = stretch) {
    if (finished()) return;
    const std::size_t first = rank_;
    step_log log{};
    walk_stretch(log, steps);
    // The remaining checks need an entry that can safely be passed to the order.
    if (!in_alphabet(here_.at[I]...)) return note(law::entries_are_in_the_alphabet, rank_, here_);
    if constexpr (undoable<Order>) check_undo(log, first);
    if constexpr (cyclic<Order> && entries > 1) {
      if (at_last_entry_ && found_.broken == law::none) check_closing();
    }
  }

  [[nodiscard]] constexpr const flaw<entry_t<N, Order>>& found() const noexcept { return found_; }

  // If this is false, each entry had the same memory however it was reached, and so every traversal
  // behaves as this one did. If it is true, detours.hpp has to check further.
  [[nodiscard]] constexpr bool doubts_memory() const noexcept { return doubts_memory_; }

 private:
  // The steps of one stretch, kept so that they can be undone.
  struct logged_step {
    symbols before;
    int term;
    int digit;
  };
  struct step_log {
    logged_step steps[stretch];
    memory memories[compares_memories ? stretch : 1];
  };

  // Checks each entry of the stretch, and steps on from it. It stops at the first flaw.
  constexpr void walk_stretch(step_log& log, std::size_t steps) {
    // The loop works on local copies, through spans that are made once. Members and fresh spans
    // would both make a constant evaluation slower.
    symbols here = here_;
    symbols twin = here_;  // follows `here`, but with the roomy memory
    symbols written = first_;
    digit_list digits = digits_;
    digit_list read{};
    memory remembered = memory_;
    auto ruler = ruler_;
    const entry_span<Order> entry{here.at, N};
    const std::span<const symbol> const_entry{entry};
    const entry_span<Order> twin_entry{twin.at, N};
    const entry_span<Order> written_entry{written.at, N};
    const std::span<const int> const_digits{digits.at, digit_count};
    const std::span<int> read_digits{read.at, digit_count};

    law broken = law::none;
    std::size_t count = 0;
    for (; count != steps && broken == law::none && in_alphabet(here.at[I]...); ++count) {
      if (!from_digits_gives(here, const_digits, written, written_entry)) {
        broken = law::from_digits_gives_the_entry;
        break;
      }
      if (!to_digits_gives(digits, const_entry, read, read_digits)) {
        broken = law::to_digits_gives_the_digits;
        break;
      }
      if constexpr (compares_memories) log_memory(log.memories[count], remembered, const_entry);
      const int term = ruler.next();
      if (term == 0) {
        at_last_entry_ = true;
        break;
      }
      int& digit = digits.at[(term < 0 ? -term : term) - 1];
      log.steps[count] = {here, term, digit};
      make_move<Order, way::forwards>(entry, term, remembered, digit);
      if constexpr (!std::same_as<memory, roomy_memory>) {
        make_move<Order, way::forwards>(twin_entry, term, roomy_, digit);
        if (((twin.at[I] != here.at[I]) || ...)) broken = law::memory_serves_any_capacity;
      }
      if constexpr (Order::signed_ruler) {
        digit += term < 0 ? -1 : 1;
      } else {
        carry_into(digit, digits);
      }
    }

    here_ = here;
    digits_ = digits;
    memory_ = remembered;
    ruler_ = ruler;
    rank_ += count;
    if (broken != law::none) note(broken, rank_, here);
  }

  // Whether from_digits turns `digits` into `expected`. `buffer` is a span of `written`.
  static constexpr bool from_digits_gives([[maybe_unused]] const symbols& expected,
                                          [[maybe_unused]] const std::span<const int>& digits,
                                          [[maybe_unused]] symbols& written,
                                          [[maybe_unused]] const entry_span<Order>& buffer) {
    if constexpr (unrankable<Order>) {
      // seek() passes a buffer that holds some other entry, as this one does.
      Order::from_digits(buffer, digits);
      if (((written.at[I] != expected.at[I]) || ...)) return false;
    }
    if constexpr (unrankable<Order> && thorough) {
      // unrank() passes zeros,
      written = {};
      Order::from_digits(buffer, digits);
      if (((written.at[I] != expected.at[I]) || ...)) return false;
    }
    if constexpr (unrankable<Order> && thorough && permutes<Order>) {
      // or the identity for a permutation of fixed size.
      written = {{static_cast<symbol>(I + 1)...}};
      Order::from_digits(buffer, digits);
      if (((written.at[I] != expected.at[I]) || ...)) return false;
    }
    return true;
  }

  // Whether to_digits turns `entry` into `expected`. `buffer` is a span of `read`.
  static constexpr bool to_digits_gives([[maybe_unused]] const digit_list& expected,
                                        [[maybe_unused]] const std::span<const symbol>& entry,
                                        [[maybe_unused]] digit_list& read,
                                        [[maybe_unused]] const std::span<int>& buffer) {
    if constexpr (has_to_digits<Order>) {
      if constexpr (thorough) read = {};
      Order::to_digits(entry, buffer);
      return ((read.at[J] == expected.at[J]) && ...);
    } else {
      return true;
    }
  }

  // Saves the memory for check_undo(), and compares it with one made afresh from the entry.
  constexpr void log_memory(memory& saved, const memory& remembered,
                            [[maybe_unused]] const std::span<const symbol>& entry) {
    saved = remembered;
    if constexpr (restarts<Order>)
      doubts_memory_ = doubts_memory_ || !surely_equal(memory{entry}, remembered);
  }

  // Counts up: one digit rises, and the faster ones go back to 0.
  static constexpr void carry_into(int& digit, digit_list& digits) noexcept {
    for (int* faster = digits.at; faster != &digit; ++faster) *faster = 0;
    ++digit;
  }

  static constexpr bool in_alphabet([[maybe_unused]] std::same_as<symbol> auto... s) noexcept {
    constexpr int most = static_cast<int>(N);
    constexpr int least = alphabet_of<Order> == alphabet::permutation ? 1 : -most;
    if constexpr (alphabet_of<Order> == alphabet::bits) {
      return ((s == 0 || s == 1) && ...);
    } else if constexpr (!permutes<Order>) {
      return true;
    } else if constexpr (N < 63) {
      // As a set of bits in one word, the magnitudes must be exactly 1 to N.
      constexpr std::uint64_t one_to_n = (2ULL << N) - 2;
      return ((s >= least && s <= most) && ...) &&
             (0ULL | ... | (1ULL << (s < 0 ? -s : s))) == one_to_n;
    } else {
      const std::int8_t all[]{s...};
      return ((s >= least && s != 0 && s <= most) && ...) && distinct_magnitudes(all, N);
    }
  }

  // Records a flaw, unless one with a lower or equal rank is already known.
  constexpr void note(law broken, std::size_t rank, [[maybe_unused]] const symbols& at) {
    if (found_.broken != law::none && found_.rank <= rank) return;
    found_ = {broken, rank};
    ((writable(found_.entry)[I] = at.at[I]), ...);
  }

  // Undoes the steps from rank `first` in one run. An undo that spoils only the memory is then
  // caught by the undo after it.
  constexpr void check_undo(const step_log& log, std::size_t first) {
    symbols back = here_;
    memory remembered = memory_;
    const entry_span<Order> entry{back.at, N};
    for (std::size_t k = rank_ - first; k-- != 0;) {
      const logged_step step = log.steps[k];
      make_move<Order, way::backwards>(entry, step.term, remembered, step.digit);
      if constexpr (compares_memories)
        doubts_memory_ = doubts_memory_ || !surely_equal(remembered, log.memories[k]);
      if (((back.at[I] == step.before.at[I]) && ...)) continue;
      // Carry on from the right entry, in case an earlier step is wrong too.
      note(law::undo_reverses_the_step, first + k, step.before);
      back = step.before;
      remembered = memory{std::span<const symbol>{back.at, N}};
    }
  }

  // Checks that one more step from the last entry gives the first.
  constexpr void check_closing() {
    const std::size_t slowest = slowest_digit(bases_of<Order>{N});
    symbols closed = here_;
    make_move<Order, way::forwards>({closed.at, N}, -static_cast<int>(slowest), memory_,
                                    digits_.at[slowest - 1]);
    if (((closed.at[I] != first_.at[I]) || ...))
      note(law::the_last_step_closes_the_cycle, entries - 1, here_);
  }

  ruler_engine<digit_count, digit_for<digit_count, largest_base_of<N, Order>>> ruler_{
      bases_of<Order>{N}};
  symbols first_{};
  symbols here_{};       // the entry at rank_
  digit_list digits_{};  // its digits, as from_digits takes them
  memory memory_{};
  roomy_memory roomy_{};
  std::size_t rank_ = 0;
  bool at_last_entry_ = false;
  bool doubts_memory_ = false;
  flaw<entry_t<N, Order>> found_{};
};

}  // namespace twisted::detail
