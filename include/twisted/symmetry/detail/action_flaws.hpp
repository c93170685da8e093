#pragma once

// What can be wrong with an action on the numbers below some size. orbits, action_table and
// find_orbits share these checks and their wording.

#include <twisted/compile_time/group_tables.hpp>
#include <twisted/symmetry/detail/generators.hpp>
#include <twisted/symmetry/lifts.hpp>

// The message for each flaw. These are macros because a static_assert takes only a string literal.
#define TWISTED_DETAIL_TOO_MANY_NUMBERS                                                      \
  "the size exceeds the number of things that the action moves; if the numbers are sets of " \
  "those, use on_masks"
#define TWISTED_DETAIL_TOO_MANY_BITS \
  "the size has more bits than there are things to move; is n too small?"
#define TWISTED_DETAIL_WRONG_DIMENSION "each point of on_points must have n coordinates"
#define TWISTED_DETAIL_LEAVES_THE_LIST                                                             \
  "for the permutation and the point shown, the image is not in the list; points are taken about " \
  "the origin"
#define TWISTED_DETAIL_LEAVES_THE_RANGE \
  "the permutation shown takes the number shown out of the range"
#define TWISTED_DETAIL_IDENTITY_MOVES \
  "the identity moves the number shown, so that is not an action"
#define TWISTED_DETAIL_CLASSES_OVERLAP                                                           \
  "the classes overlap, so that is not an action; the permutation shown takes the number shown " \
  "into an earlier class"
#define TWISTED_DETAIL_REPEATS_AN_IMAGE                                                          \
  "the permutation shown takes the number shown to the same place as a smaller one, so that is " \
  "not an action"
#define TWISTED_DETAIL_BREAKS_THE_LAW                                       \
  "act(p * q, x) differs from act(p, act(q, x)) for the p, q and x shown, " \
  "so that is not an action"
#define TWISTED_DETAIL_RUNS_BACKWARDS                                                            \
  "the action runs backwards: act(p * q, x) is act(q, act(p, x)); use inverse(p) in place of p " \
  "to correct it"

namespace twisted::detail {

enum class action_flaw : std::uint8_t {
  none,
  call_fails,  // the call is not a constant expression, and the compiler has to say why
  // These show nothing.
  too_many_numbers,
  too_many_bits,
  wrong_dimension,
  // From here on, a flaw shows x.
  identity_moves,
  // From here on, it shows p too.
  leaves_the_list,
  leaves_the_range,
  classes_overlap,
  repeats_an_image,  // Only action_table has all the images, and so can find this.
  // From here on, it shows q too.
  breaks_the_law,
  runs_backwards
};

// A flaw, and the call that shows it. Permutations are named by their indices in the group.
struct finding {
  action_flaw flaw = action_flaw::none;
  std::size_t p = 0;
  std::size_t x = 0;
  std::size_t q = 0;      // for a flaw in the law
  std::size_t image = 0;  // for classes that overlap, and for an image that is repeated

  constexpr bool shows_x() const noexcept { return flaw >= action_flaw::identity_moves; }
  constexpr bool shows_p() const noexcept { return flaw >= action_flaw::leaves_the_list; }
  constexpr bool shows_image() const noexcept {
    return flaw == action_flaw::classes_overlap || flaw == action_flaw::repeats_an_image;
  }
  constexpr bool shows_q() const noexcept { return flaw >= action_flaw::breaks_the_law; }
};

// Whether each of the group's generators keeps the first `needed` points in their list.
template <std::size_t N, order Order, class Points>
constexpr finding check_points(std::size_t needed) {
  if constexpr (Points::dimension != dynamic && Points::dimension != N) {
    return {action_flaw::wrong_dimension};
  } else {
    for (const signed_permutation<N>& p : generators_of<N, Order>) {
      for (std::size_t k = 0; k != needed; ++k) {
        if (Points{}.template operator()<false>(p, k) == Points::points)
          return {action_flaw::leaves_the_list, rank_in_table<N, Order>(p), k};
      }
    }
  }
  return {};
}

// What a built-in action needs in order to move the first `needed` of its things.
template <std::size_t N, order Order, built_in_on_indices Act>
constexpr finding check_things(std::size_t needed, action_flaw if_too_many) {
  if (needed > Act::count(N)) return {if_too_many};
  if constexpr (requires { Act::points; }) return check_points<N, Order, Act>(needed);
  return {};
}

// The checks that come before any work. A user's own action has none.
template <std::size_t N, order Order, class Act>
constexpr finding check_requirements([[maybe_unused]] std::size_t size) {
  if constexpr (built_in_on_indices<Act>) {
    return check_things<N, Order, Act>(size, action_flaw::too_many_numbers);
  } else if constexpr (built_in_on_indices<masked_by<Act>>) {
    std::size_t bits = 0;
    for (std::size_t rest = size - 1; rest != 0; rest /= 2) ++bits;
    return check_things<N, Order, masked_by<Act>>(bits, action_flaw::too_many_bits);
  }
  return {};
}

}  // namespace twisted::detail
