#pragma once

#include <twisted/core/detail/prologue.hpp>

#include <optional>

#include <twisted/compile_time/detail/search.hpp>
#include <twisted/generate/for_each.hpp>

namespace twisted {

/// A signed permutation, and its rank in twisted plain changes.
template <std::size_t N>
struct counterexample {
  std::uint64_t rank;
  signed_permutation<N> permutation;
  friend constexpr bool operator==(const counterexample&, const counterexample&) = default;
};

/// The first signed permutation for which `predicate` is false, if any. In a constant expression,
/// a predicate that captures nothing reaches n = 6 at the compilers' default limits.
template <std::size_t N, std::predicate<const signed_permutation<N>&> Predicate>
[[nodiscard]] constexpr std::optional<counterexample<N>> find_counterexample(Predicate predicate) {
  if constexpr (N <= detail::chunked_limit && detail::stateless<Predicate>) {
    if (std::is_constant_evaluated()) {
      const std::int32_t verdict = detail::search_in_chunks<N, Predicate>();
      if (verdict == detail::chunk_holds) return std::nullopt;
      return counterexample<N>{static_cast<std::uint64_t>(verdict), unrank<N>(verdict)};
    }
  }
  counterexample<N> found{};
  const bool holds = twisted::for_each<N>([&](const signed_permutation<N>& p) {
    if (!predicate(p)) return found.permutation = p, false;
    return ++found.rank, true;
  });
  return holds ? std::nullopt : std::optional{found};
}

/// Whether `predicate` is true of every signed permutation: for `static_assert`, or at run time.
template <std::size_t N, std::predicate<const signed_permutation<N>&> Predicate>
[[nodiscard]] constexpr bool holds_for_all(Predicate predicate) {
  return !twisted::find_counterexample<N>(std::move(predicate)).has_value();
}

namespace detail {

// These exist to be printed by the compiler.
template <std::uint64_t>
struct at_rank {};
template <int...>
struct permutation {};

template <class Rank, class Permutation>
constexpr void counterexample_is() noexcept {
  static_assert(!std::is_class_v<Rank>,
                "twisted::assert_for_all: the predicate is false for the permutation shown");
}

template <std::size_t Rank, std::size_t N, std::size_t... I>
constexpr void report(std::index_sequence<I...> /*positions*/) noexcept {
  counterexample_is<at_rank<Rank>, permutation<int{table<N>[Rank][I]}...>>();
}

}  // namespace detail

/// Proves `predicate` at compile time, or fails to compile with the first counterexample and its
/// rank in the message. Use it as a statement or in `static_assert`. The predicate cannot capture.
template <std::size_t N, std::predicate<const signed_permutation<N>&> Predicate>
constexpr bool assert_for_all(Predicate /*made again from its type*/) noexcept {
  static_assert(detail::stateless<Predicate>,
                "twisted::assert_for_all: the predicate must be a lambda that captures nothing");
  static_assert(N <= detail::chunked_limit, "twisted::assert_for_all: n must be at most 6");
  if constexpr (detail::stateless<Predicate> && N <= detail::chunked_limit) {
    constexpr std::int32_t verdict = detail::search_in_chunks<N, Predicate>();
    if constexpr (verdict != detail::chunk_holds) {
      detail::report<static_cast<std::size_t>(verdict), N>(std::make_index_sequence<N>{});
    }
  }
  return true;
}

}  // namespace twisted

#include <twisted/core/detail/epilogue.hpp>
