#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/generate/detail/blocks/shuffler.hpp>
#include <twisted/generate/detail/range_v3.hpp>

namespace twisted {
namespace detail {

struct end_of_order {};

// Drives a generator's walker from range-for. The entry owns its symbols, so a copy of it keeps.
template <class Walker>
class generator_iterator {
 public:
  using reference = decltype(std::declval<Walker&>().entry());
  using value_type = std::remove_cvref_t<reference>;
  using difference_type = std::ptrdiff_t;
  using iterator_concept = std::input_iterator_tag;

  constexpr generator_iterator() = default;
  constexpr explicit generator_iterator(Walker& driven) noexcept : driven_{&driven} {}

  constexpr reference operator*() const noexcept { return driven_->entry(); }
  constexpr const value_type* operator->() const noexcept { return &driven_->entry(); }
  constexpr generator_iterator& operator++() {
    if (!driven_->template step<way::forwards>()) driven_ = nullptr;
    return *this;
  }
  constexpr void operator++(int) { ++*this; }
  constexpr bool operator==(end_of_order /*end*/) const noexcept { return driven_ == nullptr; }

 private:
  Walker* driven_ = nullptr;
};

}  // namespace detail

/// Walks an order one move at a time, in either direction, with no heap. A copy is a checkpoint.
/// With `N` left as `std::dynamic_extent`, n is given at run time: `generator g{n}`.
template <std::size_t N = std::dynamic_extent, order Order = orders::twisted_plain_changes>
class generator {
  static constexpr bool fixed = N != std::dynamic_extent;

 public:
  /// At the first entry.
  constexpr generator()
    requires fixed
      : walker_{N} {}

  /// At the first entry for n symbols.
  constexpr explicit generator(const integer auto& n, Order /*for deduction*/ = {})
    requires(!fixed)
      : walker_{detail::accepted_size<Order>(
            n, "twisted::generator: n must be in 0..127, and one that the order takes")} {}

  /// n. As a range, a generator has no size.
  [[nodiscard]] constexpr auto size() const noexcept {
    return detail::not_a_length<generator>(current().size());
  }

  /// The entry, which changes as the generator moves: a reference, or for a run-time n a span.
  [[nodiscard]] constexpr decltype(auto) current() const noexcept { return walker_.current(); }

  /// Moves to the next entry. At the last it returns false and changes nothing.
  constexpr bool next() { return walker_.template step<detail::way::forwards>(); }

  /// Moves to the entry before. At the first it returns false and changes nothing.
  constexpr bool prev() {
    static_assert(detail::plainly<detail::undoable<Order>>,
                  "twisted::generator::prev: this order has no undo");
    constexpr auto way = detail::undoable<Order> ? detail::way::backwards : detail::way::forwards;
    return walker_.template step<way>();
  }

  /// Jumps to the entry at `position`, in O(n^2). Any integer type that holds it will do.
  constexpr void seek(const integer auto& position) { walker_.seek(position); }

  /// The move that the latest next() or prev() made. Value-initialised at first and after seek().
  [[nodiscard]] constexpr move_t<Order> last_move() const noexcept { return walker_.last_move(); }

  /// last_move(), for an order that twists.
  [[nodiscard]] constexpr twist last_twist() const noexcept
    requires std::same_as<move_t<Order>, twist>
  {
    return last_move();
  }

  /// For range-for, which moves this generator from where it stands to the last entry.
  [[nodiscard]] constexpr auto begin() noexcept { return detail::generator_iterator{walker_}; }
  [[nodiscard]] constexpr detail::end_of_order end() const noexcept { return {}; }

 private:
  std::conditional_t<detail::steps_by_blocks<N, Order>, detail::entry_shuffler<N, Order>,
                     detail::walker<N, Order>>
      walker_;
};

template <integer Size>
generator(Size) -> generator<>;
template <integer Size, order Order>
generator(Size, Order) -> generator<std::dynamic_extent, Order>;

}  // namespace twisted

template <std::size_t N, class Order>
inline constexpr bool std::ranges::disable_sized_range<twisted::generator<N, Order>> = true;

#if defined(TWISTED_DETAIL_RANGE_V3)
template <std::size_t N, class Order>
inline constexpr bool ranges::disable_sized_range<twisted::generator<N, Order>> = true;
#endif

#include <twisted/platform/epilogue.hpp>
