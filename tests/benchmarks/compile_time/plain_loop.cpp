// One constexpr loop over the loopless step, for n = SYMBOLS.
#include <twisted/twisted.hpp>

inline constexpr auto computed = [] {
  std::array<twisted::signed_permutation<SYMBOLS>, twisted::count(SYMBOLS)> made{};
  // The bare engine: a generator adds to it, at run time, a block path that is of no use here.
  twisted::detail::walker<SYMBOLS, twisted::orders::twisted_plain_changes> walker;
  for (auto& entry : made) {
    entry = walker.current();
    walker.next();
  }
  return made;
}();

const void* table() { return &computed; }
