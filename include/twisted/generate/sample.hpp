#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/generate/rank.hpp>
#include <twisted/group/detail/branchless.hpp>

namespace twisted {
namespace detail {

// std::uniform_random_bit_generator, without <random>.
template <class Engine>
concept random_engine = requires(Engine& engine) {
  requires signless<decltype(engine())> && !std::is_class_v<decltype(engine())>;
  requires Engine::min() < Engine::max();
};

// std::uniform_int_distribution is hosted, not constexpr, and differs from one standard library to
// the next.
template <random_engine Engine>
struct uniform {
  // Draws of more than 32 bits are cut down, so that `range` below cannot overflow.
  using draw = common_rank<promoted<decltype(std::declval<Engine&>()())>, std::uint64_t>;
  static constexpr draw least = Engine::min();
  static constexpr draw top = draw{Engine::max()} - least;
  static constexpr draw width = top >> 32U == 0 ? 1 : top >> 31U;
  static constexpr auto outcomes = static_cast<std::uint64_t>(width == 1 ? top + 1 : top / width);

  // In [0, wanted). `value` is always uniform in [0, range).
  static constexpr std::uint64_t below(std::uint64_t wanted, Engine& engine,
                                       std::uint64_t value = 0, std::uint64_t range = 1) {
    for (;;) {
      while (range < wanted) {
        const auto drawn = static_cast<std::uint64_t>((engine() - least) / width);
        if (drawn >= outcomes) continue;
        value = value * outcomes + drawn;
        range *= outcomes;
      }
      const std::uint64_t fair = range - range % wanted;
      if (value < fair) return value % wanted;
      value -= fair;
      range -= fair;
    }
  }

  // The same, with the first draw in line, where nothing is divided at run time.
  template <std::uint32_t Wanted>
  TWISTED_DETAIL_INLINE static constexpr std::uint64_t below(Engine& engine) {
    if (Wanted == 1) return 0;
    const auto drawn = static_cast<std::uint64_t>((engine() - least) / width);
    if (drawn < outcomes - outcomes % Wanted) [[likely]] {
      return static_cast<std::uint32_t>(drawn) % Wanted;
    }
    return drawn < outcomes ? below(Wanted, engine, drawn, outcomes) : below(Wanted, engine);
  }
};

// A rank's digits are independent, so drawing each needs no integer as wide as the count.
template <std::size_t N, order Order, random_engine Engine>
constexpr void draw_entry(entry_span<Order> entry, Engine& engine) {
  static_assert(plainly<unrankable<Order>>,
                "twisted::sample: this order has no efficient unrank (from_digits)");
  require(accepts<Order>(entry.size()),
          "twisted::sample: n must be in 0..127, and one that the order takes");
  const bases_of<Order> bases{entry.size()};
  digit_buffer<N, Order> digits{};
  for (std::size_t j = 0; j < bases.size(); ++j)
    digits[j] = static_cast<int>(uniform<Engine>::below(magnitude(bases[j]), engine));
  if constexpr (unrankable<Order>) write_entry<Order>(entry, bases, digits.data());
}

// The same draws, as a rank.
template <std::size_t N, order Order, random_engine Engine, std::size_t... J>
constexpr std::uint64_t draw_rank(Engine& engine, std::index_sequence<J...> /*digits*/) {
  std::uint64_t rank = 0;
  std::uint64_t weight = 1;
  ((rank += weight * uniform<Engine>::template below<Order::base(N, J + 1)>(engine),
    weight *= Order::base(N, J + 1)),
   ...);
  return rank;
}

}  // namespace detail

/// An entry drawn uniformly with a standard random engine, at any n, in O(n^2).
template <std::size_t N, order Order = orders::twisted_plain_changes>
[[nodiscard]] constexpr entry_t<N, Order> sample(detail::random_engine auto& engine) {
  if constexpr (detail::has_word_ranks<N, Order> && detail::branches_are_dear) {
    return twisted::unrank<N, Order>(
        detail::draw_rank<N, Order>(engine, std::make_index_sequence<Order::digits(N)>{}));
  } else {
    entry_t<N, Order> entry{};
    detail::draw_entry<N, Order>(detail::writable(entry), engine);
    return entry;
  }
}

/// The same for an n known at run time.
template <order Order = orders::twisted_plain_changes>
[[nodiscard]] constexpr entry_t<std::dynamic_extent, Order> sample(
    const integer auto& n, detail::random_engine auto& engine) {
  auto entry = detail::blank_entry<entry_t<std::dynamic_extent, Order>>(detail::checked_size(
      n, "twisted::sample: n must be in 0..127, and one that the order takes"));
  detail::draw_entry<std::dynamic_extent, Order>(detail::writable(entry), engine);
  return entry;
}

/// The same, written to `out`, whose size is n.
template <order Order = orders::twisted_plain_changes>
constexpr void sample(detail::entry_span<Order> out, detail::random_engine auto& engine) {
  detail::draw_entry<std::dynamic_extent, Order>(out, engine);
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
