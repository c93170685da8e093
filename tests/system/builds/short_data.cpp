// Run-time moves on the shortest data, where GCC's optimiser suspects every index.

#include <tuple>
#include <twisted/core/moves.hpp>
#include <twisted/twisted.hpp>

template <class Move, std::size_t N>
struct applying {
  static twisted::signed_permutation<N> to_entry(Move move, twisted::signed_permutation<N> entry) {
    return twisted::apply(move, entry);
  }
  static std::array<float, N> to_data(Move move, std::array<float, N> data) {
    return twisted::apply(move, data);
  }
};

template <class Move, std::size_t... N>
auto addresses() {
  return std::tuple{&applying<Move, N>::to_entry..., &applying<Move, N>::to_data...};
}

auto twists() { return addresses<twisted::twist, 0, 1, 2, 3>(); }
auto reversals() { return addresses<twisted::reversal, 0, 1, 2, 3>(); }
auto rotations() { return addresses<twisted::prefix_rotation, 0, 1, 2, 3>(); }
auto coxeter_moves() { return addresses<twisted::coxeter_move, 0, 1, 2, 3>(); }
