#pragma once

#include <twisted/platform/prologue.hpp>

#include <twisted/symmetry/detail/sieve.hpp>

namespace twisted {
namespace detail {

// Each array is a constant of its own, so only those that are used take any room.
template <class Filing, std::size_t Size>
struct orbit_table {
  /// The number of classes, which are numbered in the order of their least members.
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

  static constexpr std::size_t last_least = final_state<Filing>.least[count - 1];
  static constexpr std::size_t last_rank = final_state<Filing>.highest_rank;

 public:
  /// `least[c]` is the least number in class c.
  static constexpr std::array<narrowest<last_least>, count> least =
      narrowed<last_least>(final_state<Filing>.least, 0, 0);
  /// `orbit[x]` is the class that holds the number x.
  static constexpr std::array<narrowest<count - 1>, Size> orbit =
      narrowed<count - 1>(final_state<Filing>.marks, 16, 1);
  /// `via[x]` is the index of the first permutation that takes `least[orbit[x]]` to x.
  static constexpr std::array<narrowest<last_rank>, Size> via =
      narrowed<last_rank>(final_state<Filing>.marks, 0, 0);
};

// The shape of the result, for stand_in.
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
  static_assert(always_false<Rank>,
                "twisted::orbits: the permutation shown takes the number shown out of the range");
  return stand_in<no_orbits>;
}

template <class Rank, class Entry, class Number, class Image>
constexpr const no_orbits& classes_overlap() noexcept {
  static_assert(
      always_false<Rank>,
      "twisted::orbits: the classes overlap, so that is no action; the permutation shown takes the "
      "number shown into an earlier class");
  return stand_in<no_orbits>;
}

template <class Number>
constexpr const no_orbits& identity_moves() noexcept {
  static_assert(always_false<Number>,
                "twisted::orbits: the identity moves the number shown, so that is no action");
  return stand_in<no_orbits>;
}

template <std::size_t N, order Order, std::size_t Size, class Act, std::size_t Calls, bool Sound>
constexpr const auto& make_orbits() noexcept {
  static_assert(Size != 0 && Size <= orbit_limit, "twisted::orbits: the size must be in 1..65,536");
  if constexpr (!Sound || !require_stateless<Act>() || Size == 0 || Size > orbit_limit) {
    return stand_in<no_orbits>;
  } else {
    using sifted = sieve<N, Order, Size, Act, Calls>;
    if constexpr (!require_constant<piece_is_constant<sifted, last_sifted<sifted>>>()) {
      return stand_in<no_orbits>;
    } else if constexpr (sieve_at_end<sifted>.strays) {
      constexpr std::size_t k = sieve_at_end<sifted>.rank;
      return leaves_the_range<at_rank<k>, shown<table<N, Order>[k]>,
                              takes<sieve_at_end<sifted>.least>>();
    } else {
      using filed = filing<sifted, Size>;
      constexpr const filed& state = final_state<filed>;
      if constexpr (state.error == filing_error::none) {
        return orbits_in<orbit_table<filed, Size>>;
      } else if constexpr (state.error == filing_error::identity_moves) {
        return identity_moves<takes<state.least[state.filed]>>();
      } else {
        return classes_overlap<at_rank<state.rank>, shown<table<N, Order>[state.rank]>,
                               takes<state.least[state.filed]>, to_the_earlier<state.clash>>();
      }
    }
  }
}

}  // namespace detail

/// Sorts the numbers 0 to `Size - 1` into classes at compile time. Two numbers are in one class if
/// `act(p, x)` takes one to the other, for some signed permutation p of `N` symbols. Returns a
/// reference to a constant with these members:
///
/// - `count` is the number of classes.
/// - `least[c]` is the least number in class c. These are in ascending order.
/// - `orbit[x]` is the class of x.
/// - `via[x]` is the rank of the first permutation that takes `least[orbit[x]]` to x.
///
/// `act` must be a group action that captures nothing and stays below `Size`. `Size` is at most
/// 65,536, and `N` at most 6. For example, the sets of a square's corners:
///
///     constexpr auto& sets = orbits<2, 16>(on_masks(on_corners));
///     static_assert(sets.count == 6 && sets.least[sets.orbit[0b1000]] == 0b0001);
template <std::size_t N, std::size_t Size, detail::index_action<signed_permutation<N>> Act,
          std::size_t Calls = 0>
[[nodiscard]] constexpr const auto& orbits(Act /*act*/,
                                           detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  using order = detail::whole_group;
  return detail::make_orbits<N, order, Size, Act, Calls, detail::require_table_limit<N, order>()>();
}

/// Sorts the numbers 0 to `Size - 1` into classes under `Group`, a constant array that forms a
/// group. Returns a reference to a constant with `count`, `least[c]`, `orbit[x]` and `via[x]`, for
/// which `act(Group[via[x]], least[orbit[x]]) == x`.
///
/// `act` must be a group action that captures nothing and stays below `Size`, which is at most
/// 65,536. For example, the cases of marching cubes:
///
///     static_assert(orbits<rotations<3>, 256>(on_masks(on_corners)).count == 23);
template <auto& Group, std::size_t Size, detail::index_action<detail::member_of<Group>> Act,
          std::size_t Calls = 0>
[[nodiscard]] constexpr const auto& orbits(Act /*act*/,
                                           detail::piece_choice<Calls> /*pieces*/ = {}) noexcept {
  return detail::make_orbits<detail::n_of<Group>, detail::listing<Group>, Size, Act, Calls,
                             detail::is_a_group<Group>>();
}

}  // namespace twisted

#include <twisted/platform/epilogue.hpp>
