// Every traversal, with no library beyond the headers, so that MemorySanitizer sees all of it.

#include <twisted/twisted.hpp>

namespace {

template <std::size_t N, twisted::order Order>
bool agree() {
  constexpr std::size_t entries = twisted::count<Order>(N) < 900 ? twisted::count<Order>(N) : 900;
  std::array<twisted::signed_permutation<N>, entries> filled;
  twisted::fill<N, Order>(filled);
  twisted::generator<N, Order> fixed;
  twisted::generator sized{N, Order{}};
  auto it = twisted::view<N, Order>{}.begin();
  std::size_t k = 0;
  const auto all_agree = [&](const auto& p) {
    const bool same = p == filled[k] && p == fixed.current() && p == *sized.begin() && p == *it &&
                      twisted::rank<Order>(p) == k && p * twisted::inverse(p) == filled[0];
    ++k;
    ++it;
    fixed.next();
    sized.next();
    return same;
  };
  const auto is_not_first = [](auto p) { return twisted::rank<Order>(p) > 0; };
  return twisted::for_each<N, Order>(0, entries, all_agree) &&
         twisted::for_each<Order>(N, 1, entries, is_not_first);
}

}  // namespace

int main() {
  using namespace twisted::orders;
  for (int level = twisted::detail::active_level(); level != twisted::detail::level_unknown;
       --level) {
    twisted::detail::detected_level = static_cast<std::uint8_t>(level);
    if (!agree<4, twisted_plain_changes>() || !agree<9, twisted_plain_changes>() ||
        !agree<16, twisted_plain_changes>() || !agree<5, plain_changes>() || !agree<7, zaks>())
      return 1;
  }
}
