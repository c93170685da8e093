#pragma once

// Searches table<N> at compile time, in chunks that each have their own evaluation budget. A
// function's argument is never a constant, so this works only for a predicate that can be made
// again from its type, as a lambda that captures nothing can.

#include <twisted/generate/table.hpp>

namespace twisted::detail {

inline constexpr std::size_t chunked_limit = 6;

// At most 384 chunks. Up to n = 4 each call of the predicate has a whole budget; at n = 6 it has a
// 120th of one, which in Clang is some 8,000 steps.
template <std::size_t N>
inline constexpr std::size_t entries_per_chunk = room_for(table<N>.size() / 384);

template <class Predicate>
concept stateless = std::is_empty_v<Predicate> && std::default_initializable<Predicate>;

// A verdict is the rank of a counterexample, or one of these.
inline constexpr std::int32_t chunk_holds = -1;
inline constexpr std::int32_t chunk_not_constant = -2;

template <std::size_t N, stateless Predicate>
constexpr std::int32_t search_chunk(std::size_t chunk) {
  Predicate predicate{};
  const signed_permutation<N>* const entries = table<N>.data();
  for (std::size_t k = chunk * entries_per_chunk<N>; k < (chunk + 1) * entries_per_chunk<N>; ++k) {
    if (!predicate(entries[k])) return static_cast<std::int32_t>(k);
  }
  return chunk_holds;
}

// A template argument that is not constant merely drops this overload, so a predicate that works
// only at run time is no error.
template <std::size_t N, stateless Predicate, std::size_t Chunk,
          std::int32_t Verdict = search_chunk<N, Predicate>(Chunk)>
constexpr std::int32_t verdict_of(int /*preferred*/) noexcept {
  return Verdict;
}
template <std::size_t N, stateless Predicate, std::size_t Chunk>
constexpr std::int32_t verdict_of(long /*fallback*/) noexcept {
  return chunk_not_constant;
}

template <std::size_t N, stateless Predicate, std::size_t... Chunk>
constexpr std::int32_t search_chunks(std::index_sequence<Chunk...> /*chunks*/) {
  const std::int32_t verdicts[] = {verdict_of<N, Predicate, Chunk>(0)...};
  for (std::size_t chunk = 0; chunk < sizeof...(Chunk); ++chunk) {
    // Running a failed chunk in the open makes the compiler say what is not constant.
    const std::int32_t verdict =
        verdicts[chunk] == chunk_not_constant ? search_chunk<N, Predicate>(chunk) : verdicts[chunk];
    if (verdict != chunk_holds) return verdict;
  }
  return chunk_holds;
}

template <std::size_t N, stateless Predicate>
constexpr std::int32_t search_in_chunks() {
  constexpr std::size_t chunks = table<N>.size() / entries_per_chunk<N>;
  return search_chunks<N, Predicate>(std::make_index_sequence<chunks>{});
}

}  // namespace twisted::detail
