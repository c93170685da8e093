#pragma once

// Reports a flaw of an action at run time, in the words that orbits uses at compile time.

#include <atomic>
#include <string>

#include <twisted/symmetry/detail/action_flaws.hpp>
#include <twisted/text/write.hpp>

namespace twisted::detail {

// A precondition_error does not own its message, and may be caught in another thread at any later
// time. So a computed message joins a list that lasts as long as the program. The list holds
// each text once, so a program that repeats a refused call does not grow.
inline const char* lasting(std::string text) {
  struct node {
    std::string text;
    const node* previous;
  };
  static std::atomic<const node*> latest{nullptr};
  for (const node* kept = latest.load(); kept != nullptr; kept = kept->previous) {
    if (kept->text == text) return kept->text.c_str();
  }
  node* const added = new node{std::move(text), latest.load()};
  // If another thread has added a node meanwhile, the exchange fails and updates `previous`.
  while (!latest.compare_exchange_weak(added->previous, added)) {
  }
  return added->text.c_str();
}

constexpr const char* message_for(action_flaw flaw) noexcept {
  if (flaw == action_flaw::too_many_numbers) return TWISTED_DETAIL_TOO_MANY_NUMBERS;
  if (flaw == action_flaw::too_many_bits) return TWISTED_DETAIL_TOO_MANY_BITS;
  if (flaw == action_flaw::wrong_dimension) return TWISTED_DETAIL_WRONG_DIMENSION;
  if (flaw == action_flaw::leaves_the_list) return TWISTED_DETAIL_LEAVES_THE_LIST;
  if (flaw == action_flaw::leaves_the_range) return TWISTED_DETAIL_LEAVES_THE_RANGE;
  if (flaw == action_flaw::identity_moves) return TWISTED_DETAIL_IDENTITY_MOVES;
  if (flaw == action_flaw::classes_overlap) return TWISTED_DETAIL_CLASSES_OVERLAP;
  if (flaw == action_flaw::breaks_the_law) return TWISTED_DETAIL_BREAKS_THE_LAW;
  return TWISTED_DETAIL_RUNS_BACKWARDS;
}

template <std::size_t N, order Order>
void require_no_flaw(const finding& found) {
#if defined(TWISTED_NO_MESSAGES)
  require(found.flaw == action_flaw::none, "");
#else
  if (found.flaw == action_flaw::none) return;
  std::string text = "twisted::find_orbits: ";
  text.append(message_for(found.flaw));
  if (found.shows_p())
    text.append("; p = ").append(twisted::to_text(table<N, Order>[found.p]).view());
  if (found.shows_q())
    text.append("; q = ").append(twisted::to_text(table<N, Order>[found.q]).view());
  if (found.shows_x()) text.append("; x = ").append(std::to_string(found.x));
  require(false, lasting(std::move(text)));
#endif
}

}  // namespace twisted::detail
