#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/symmetry/detail/sieve.hpp>

namespace twisted {
namespace detail {

// Each array is a constant of its own, so only those that are used take any room.
template <class Filing, std::size_t Size>
struct orbit_table {
  static constexpr std::size_t count = Filing::classes;

 private:
  template <std::size_t Most, std::size_t Length, std::unsigned_integral Word>
  static constexpr auto narrowed(const Word (&words)[Length], unsigned shift,
                                 unsigned less) noexcept {
    std::array<narrowest<Most>, Length> values{};
    narrowest<Most>* to = values.data();
    for (const Word word : words)
      *to++ = static_cast<narrowest<Most>>(((word >> shift) - less) & 0xFFFFU);
    return values;
  }

  static constexpr std::size_t last_least = finished<Filing>.least[count - 1];
  static constexpr std::size_t last_rank = finished<Filing>.highest_rank;

 public:
  static constexpr std::array<narrowest<last_least>, count> least =
      narrowed<last_least>(finished<Filing>.least, 0, 0);
  static constexpr std::array<narrowest<count - 1>, Size> orbit =
      narrowed<count - 1>(finished<Filing>.marks, 16, 1);
  static constexpr std::array<narrowest<last_rank>, Size> via =
      narrowed<last_rank>(finished<Filing>.marks, 0, 0);
};

// What a refused call returns, to spare the compiler more errors.
struct no_orbits {
  static constexpr std::size_t count = 1;
  static constexpr std::array<std::uint8_t, 1> least{}, orbit{}, via{};
};

template <class Table>
inline constexpr Table orbits_in{};

template <std::size_t>
struct takes {};
template <std::size_t>
struct to_the_earlier {};

template <class Rank, class Entry, class Number>
constexpr const no_orbits& leaves_the_range() noexcept {
  static_assert(!std::is_class_v<Rank>,
                "twisted::orbits: the permutation shown takes the number shown out of the range");
  return orbits_in<no_orbits>;
}

template <class Rank, class Entry, class Number, class Image>
constexpr const no_orbits& classes_overlap() noexcept {
  static_assert(
      !std::is_class_v<Rank>,
      "twisted::orbits: the classes overlap, so that is no action; the permutation shown takes the "
      "number shown into an earlier class");
  return orbits_in<no_orbits>;
}

template <class Number>
constexpr const no_orbits& identity_moves() noexcept {
  static_assert(!std::is_class_v<Number>,
                "twisted::orbits: the identity moves the number shown, so that is no action");
  return orbits_in<no_orbits>;
}

template <std::size_t N, order Order, std::size_t Size, class Act, std::size_t Calls, bool Sound>
constexpr const auto& make_orbits() noexcept {
  static_assert(Size != 0 && Size <= orbit_limit, "twisted::orbits: the size must be in 1..65,536");
  if constexpr (!Sound || !captures_nothing<Act>() || Size == 0 || Size > orbit_limit) {
    return orbits_in<no_orbits>;
  } else {
    using sifted = sieve<N, Order, Size, Act, Calls>;
    if constexpr (!pieces_finished<piece_is_constant<sifted, final_piece<sifted>>>()) {
      return orbits_in<no_orbits>;
    } else if constexpr (finished<sifted>.strays) {
      constexpr std::size_t k = finished<sifted>.rank;
      return leaves_the_range<at_rank<k>, shown<table<N, Order>[k]>,
                              takes<finished<sifted>.least>>();
    } else {
      using filed = filing<sifted, Size>;
      constexpr std::size_t k = finished<filed>.rank;
      constexpr std::size_t clash = finished<filed>.clash;
      if constexpr (clash == Size) {
        return orbits_in<orbit_table<filed, Size>>;
      } else if constexpr (k == filed::side) {
        return identity_moves<takes<clash>>();
      } else {
        return classes_overlap<at_rank<k>, shown<table<N, Order>[k]>,
                               takes<finished<filed>.least[finished<filed>.filed]>,
                               to_the_earlier<clash>>();
      }
    }
  }
}

}  // namespace detail

/// The numbers below `Size`, sorted into classes by an action that captures nothing: a constant
/// with `count`, each class's `least` member, the `orbit` of each number, and the rank `via` which
/// its class's least member first reaches it.
template <std::size_t N, std::size_t Size, detail::index_action<signed_permutation<N>> Act,
          std::size_t Calls = 0>
[[nodiscard]] constexpr const auto& orbits(Act /*act*/,
                                           detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  using order = orders::twisted_plain_changes;
  return detail::make_orbits<N, order, Size, Act, Calls, detail::within_table_limit<N, order>()>();
}

/// The same under a group, whose indices stand for ranks.
template <auto& Group, std::size_t Size, detail::index_action<detail::member_of<Group>> Act,
          std::size_t Calls = 0>
[[nodiscard]] constexpr const auto& orbits(Act /*act*/,
                                           detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  return detail::make_orbits<detail::n_of<Group>, detail::listing<Group>, Size, Act, Calls,
                             detail::is_a_group<Group>>();
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
