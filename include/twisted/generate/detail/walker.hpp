#pragma once

// The ruler engine driving an order: the paper's Algorithm 3, in both directions. Every table and
// traversal is built on this.

#include <twisted/generate/detail/moved_digits.hpp>
#include <twisted/generate/rank.hpp>
#include <twisted/ruler/detail/engine.hpp>

namespace twisted::detail {

// An entry, followed by zeros up to Bytes bytes, so that a vector can be loaded from it or stored.
template <class Entry, std::size_t Bytes>
struct padded {
  Entry entry;
};
template <class Entry, std::size_t Bytes>
  requires(Bytes > sizeof(Entry))
struct padded<Entry, Bytes> {
  Entry entry;
  std::int8_t spill[Bytes - sizeof(Entry)]{};
};

template <std::size_t N, order Order>
inline constexpr int largest_base_of = largest_base(bases_of<Order>{capacity_of<N, Order>});

template <std::size_t N, order Order, std::size_t Bytes = 0>
class walker {
  static constexpr bool fixed = N != std::dynamic_extent;
  static_assert(!fixed || accepts<Order>(N),
                "twisted::generator: n must be in 0..127, and one that the order takes");

  static constexpr std::size_t capacity = capacity_of<N, Order>;
  static constexpr std::size_t digit_capacity = digit_capacity_of<N, Order>;
  using symbol = symbol_of<Order>;
  using digit = digit_for<digit_capacity, largest_base_of<N, Order>>;
  using memory = memory_of<Order, capacity>;
  using storage = entry_t<fixed ? capacity : N, Order>;

 public:
  // `n` is already checked. The first `held` digits stay at 0, as if their bases were 1.
  constexpr explicit walker(std::size_t n = N, std::size_t held = 0)
      : held_{sized(n)}, ruler_{bases_of<Order>{size(), held}} {
    Order::start(writable(held_.entry));
    remember();
  }

  [[nodiscard]] constexpr std::size_t size() const noexcept { return held_.entry.size(); }
  [[nodiscard]] constexpr move_t<Order> last_move() const noexcept { return last_; }

  [[nodiscard]] constexpr const storage& entry() const noexcept { return held_.entry; }
  [[nodiscard]] const std::int8_t* bytes() const noexcept {
    return reinterpret_cast<const std::int8_t*>(&held_);
  }

  [[nodiscard]] constexpr decltype(auto) current() const noexcept {
    if constexpr (fixed) {
      return (held_.entry);
    } else {
      return std::span<const symbol>{held_.entry.data(), size()};
    }
  }

  template <way Way>
  constexpr bool step() {
    const int ruler_entry = Way == way::forwards ? ruler_.next() : ruler_.prev();
    if (digit_capacity == 0 || ruler_entry == 0) return false;
    int moved = 0;
    if constexpr (reads_its_digit<Order>)
      moved = digits_.template follow<Way>(ruler_entry, {size()});
    last_ = make_move<Order, Way>(writable(held_.entry), ruler_entry, memory_, moved);
    return true;
  }
  constexpr bool next() { return step<way::forwards>(); }

  // At the last of several entries of a cyclic order: the move back to the first, which is the
  // slowest digit that moves, stepping down once more.
  [[nodiscard]] constexpr move_t<Order> closing_move() const {
    const bases_of<Order> bases{size()};
    const std::size_t slowest = slowest_digit(bases);
    walker closed = *this;
    const auto move =
        make_move<Order, way::forwards>(writable(closed.held_.entry), -static_cast<int>(slowest),
                                        closed.memory_, bases[slowest - 1] - 1);
    require(closed.held_.entry == walker{size()}.held_.entry,
            "twisted::changes: the order says it is cyclic, but its last move does not close it");
    return move;
  }

  // Lets write(bytes) put another entry there, from which it then steps.
  void rewrite(const std::invocable<void*> auto& write) {
    write(&held_);
    remember();
  }

  // `held` is as it was at construction.
  constexpr void seek(const integer auto& position, std::size_t held = 0) {
    static_assert(plainly<unrankable<Order>>,
                  "twisted::generator::seek: this order has no efficient unrank (from_digits)");
    const bases_of<Order> bases{size(), held};
    digit_buffer<N, Order> digits{};
    require(split_rank(position, bases, digits.data()),
            "twisted::generator::seek: the rank is negative or past the end");
    ruler_.seek(digits.data());
    if constexpr (reads_its_digit<Order>) digits_.seek(digits, bases);
    if constexpr (unrankable<Order>)
      write_entry<Order>(writable(held_.entry), bases, digits.data());
    remember();
    last_ = {};
  }

  // Makes the memory afresh, from the entry.
  constexpr void remember() {
    memory_ = memory{std::span<const symbol>{held_.entry.data(), size()}};
  }

 private:
  static constexpr storage sized(std::size_t n) {
    if constexpr (fixed) {
      return {};
    } else {
      require(sizeof(digit) > 1 || largest_base(bases_of<Order>{n}) <= 256,
              "twisted::generator: the order's largest base must not shrink as n grows");
      return blank_entry<storage>(n);
    }
  }

  padded<storage, Bytes> held_;
  move_t<Order> last_{};
  memory memory_{};
  [[no_unique_address]] moved_digits<N, Order> digits_{};
  ruler_engine<digit_capacity, digit> ruler_;
};

}  // namespace twisted::detail
