// A seeded family of orders, most of them with one fault. assert_valid_order must pass just those
// in which every traversal agrees with the table.

#include "support/test.hpp"

namespace {

using namespace twisted;

enum class fault : std::uint8_t {
  none,
  harmless_counter,  // memory that differs with the way there, to no effect
  forgetful_memory,
  memory_wrong_at_one_entry,
  memory_wrong_later,
  memory_uses_its_capacity,
  unwritten_position,
  accumulating_from_digits,
  undo_leaves_memory,
  from_digits_wrong_once,
  to_digits_wrong_once,
  undo_wrong_once,
  kinds
};

// An entry is its rank and then a 7. Steps work from the memory, which holds the rank again.
template <unsigned Seed>
struct counter {
  static constexpr auto kind = static_cast<fault>(Seed % static_cast<unsigned>(fault::kinds));
  static constexpr int where = 1 + static_cast<int>(Seed * 2'654'435'761U >> 16U) % 9;

  static constexpr bool signed_ruler = false;
  static constexpr std::size_t digits(std::size_t /*n*/) { return 2; }
  static constexpr int base(std::size_t /*n*/, std::size_t j) { return j == 1 ? 3 : 4; }
  static constexpr void start(std::span<std::int8_t> entry) {
    entry[0] = 0;
    entry[1] = 7;
  }

  template <std::size_t Capacity>
  struct memory {
    int rank = 0;
    int steps = 0;
    bool late = false;
    constexpr memory() = default;
    constexpr explicit memory(std::span<const std::int8_t> entry)
        : rank{kind == fault::forgetful_memory ? 0 : entry[0]},
          late{kind == fault::memory_wrong_later && entry[0] == where} {
      rank += kind == fault::memory_wrong_at_one_entry && entry[0] == where;
      rank += kind == fault::memory_uses_its_capacity && Capacity != entry.size();
    }
  };

  template <std::size_t Capacity>
  static constexpr void step(std::span<std::int8_t> entry, int /*j*/, memory<Capacity>& known) {
    ++known.steps;
    entry[0] = static_cast<std::int8_t>(++known.rank + (known.late && known.steps == 2));
  }
  template <std::size_t Capacity>
  static constexpr void undo(std::span<std::int8_t> entry, int /*j*/, memory<Capacity>& known) {
    entry[0] = static_cast<std::int8_t>(entry[0] - 1 -
                                        (kind == fault::undo_wrong_once && entry[0] == where));
    if (kind != fault::undo_leaves_memory || entry[0] != where) --known.rank;
    if (kind != fault::harmless_counter) --known.steps;
  }
  static constexpr void from_digits(std::span<std::int8_t> entry, std::span<const int> digits) {
    const int rank = digits[0] + 3 * digits[1];
    entry[0] =
        static_cast<std::int8_t>(rank + (kind == fault::accumulating_from_digits ? entry[0] : 0) +
                                 (kind == fault::from_digits_wrong_once && rank == where));
    if (kind != fault::unwritten_position) entry[1] = 7;
  }
  static constexpr void to_digits(std::span<const std::int8_t> entry, std::span<int> digits) {
    digits[0] = (entry[0] + (kind == fault::to_digits_wrong_once && entry[0] == where)) % 3;
    digits[1] = entry[0] / 3;
  }
};

template <class Order>
bool every_traversal_agrees() try {
  const auto& all = table<2, Order>;
  bool agree = true;
  for (std::size_t first = 0; first < all.size(); ++first) {
    agree = agree && unrank<2, Order>(first) == all[first] &&
            test::same(unrank<Order>(2, first), all[first]) && rank<Order>(all[first]) == first &&
            view<2, Order>{}[first] == all[first];
    std::size_t k = first;
    agree = agree && for_each<2, Order>(first, all.size(),
                                        [&](const auto& entry) { return entry == all[k++]; });
    k = first;
    agree = agree && for_each<Order>(2, first, all.size(),
                                     [&](auto entry) { return test::same(entry, all[k++]); });
    generator<2, Order> g;
    g.seek(all.size() - 1);
    g.seek(k = first);
    for (int lap = 0; lap < 2; ++lap) {
      while (g.prev()) agree = agree && g.current() == all.at(--k);
      while (g.next()) agree = agree && g.current() == all.at(++k);
    }
  }
  return agree;
} catch (const precondition_error&) {
  return false;
}

TEST_CASE("a passed proof means that every traversal agrees with the table") {
  const auto check = []<unsigned Seed>() {
    using order = counter<Seed>;
    constexpr bool passes = detail::first_flaw<2, order, 0>().broken == detail::law::none;
    CAPTURE(Seed);
    CHECK(passes == every_traversal_agrees<order>());
    CHECK(passes == (order::kind <= fault::harmless_counter));
  };
  [&]<unsigned... Seed>(std::integer_sequence<unsigned, Seed...>) {
    (check.template operator()<Seed>(), ...);
  }(std::make_integer_sequence<unsigned, 24>{});
}

}  // namespace
