#pragma once

// Reads a plain struct whose members all have one type as a std::array, and makes it again.
// Members are copied, never referred to, so a packed struct is safe.

#include <twisted/platform/standard.hpp>

namespace twisted::detail {

inline constexpr std::size_t most_members = 9;

// A structured binding that fails is a hard error, so a struct is first probed with initialisers.
// These convert to any member, or only to one that a binding cannot name.
template <class Struct, bool Unnameable>
struct initialiser {
  template <class Member>
    requires(!Unnameable || std::is_union_v<Member> || std::is_base_of_v<Member, Struct>)
  operator Member() const;
};

template <class Struct, std::size_t Odd, std::size_t... I>
constexpr bool takes_initialisers(std::index_sequence<I...> /*how many*/) {
  return requires { Struct{initialiser<Struct, I == Odd>{}...}; };
}

// clang-format off
// An array member takes an initialiser for each of its elements, but only one pair of braces.
template <class Struct>
constexpr bool takes_braces(std::size_t pairs) {
  constexpr bool taken[]{
      false,
      false,
      requires { Struct{{}, {}}; },
      requires { Struct{{}, {}, {}}; },
      requires { Struct{{}, {}, {}, {}}; },
      requires { Struct{{}, {}, {}, {}, {}}; },
      requires { Struct{{}, {}, {}, {}, {}, {}}; },
      requires { Struct{{}, {}, {}, {}, {}, {}, {}}; },
      requires { Struct{{}, {}, {}, {}, {}, {}, {}, {}}; },
      requires { Struct{{}, {}, {}, {}, {}, {}, {}, {}, {}}; },
  };
  return pairs <= most_members && taken[pairs];
}
// clang-format on

// The number of members, or 0 if a structured binding might not name them all.
template <class Struct, std::size_t Counted = 0>
constexpr std::size_t count_members() {
  if constexpr (Counted <= most_members &&
                takes_initialisers<Struct, dynamic>(std::make_index_sequence<Counted + 1>{})) {
    return count_members<Struct, Counted + 1>();
  } else {
    const bool unnameable = []<std::size_t... I>(std::index_sequence<I...> all) {
      return (takes_initialisers<Struct, I>(all) || ... || (static_cast<void>(all), false));
    }(std::make_index_sequence<Counted>{});
    return takes_braces<Struct>(Counted) && !unnameable ? Counted : 0;
  }
}

// Struct{} rules out reference members.
template <class Struct>
concept plain_struct =
    std::is_class_v<Struct> && std::is_aggregate_v<Struct> && std::copy_constructible<Struct> &&
    requires { Struct{}; } && (count_members<Struct>() != 0);

template <class First, class... Rest>
constexpr auto array_or_void([[maybe_unused]] First first, [[maybe_unused]] Rest... rest) {
  if constexpr ((std::same_as<First, Rest> && ...)) {
    return std::array<First, 1 + sizeof...(Rest)>{std::move(first), std::move(rest)...};
  }
}

// The members in the order of their declaration, or void if their types differ.
template <plain_struct Struct>
constexpr auto members_of(const Struct& whole) {
  constexpr std::size_t members = count_members<Struct>();
  if constexpr (members == 2) {
    const auto& [a, b] = whole;
    return detail::array_or_void(a, b);
  } else if constexpr (members == 3) {
    const auto& [a, b, c] = whole;
    return detail::array_or_void(a, b, c);
  } else if constexpr (members == 4) {
    const auto& [a, b, c, d] = whole;
    return detail::array_or_void(a, b, c, d);
  } else if constexpr (members == 5) {
    const auto& [a, b, c, d, e] = whole;
    return detail::array_or_void(a, b, c, d, e);
  } else if constexpr (members == 6) {
    const auto& [a, b, c, d, e, f] = whole;
    return detail::array_or_void(a, b, c, d, e, f);
  } else if constexpr (members == 7) {
    const auto& [a, b, c, d, e, f, g] = whole;
    return detail::array_or_void(a, b, c, d, e, f, g);
  } else if constexpr (members == 8) {
    const auto& [a, b, c, d, e, f, g, h] = whole;
    return detail::array_or_void(a, b, c, d, e, f, g, h);
  } else {
    const auto& [a, b, c, d, e, f, g, h, i] = whole;
    return detail::array_or_void(a, b, c, d, e, f, g, h, i);
  }
}

template <class Struct>
using members_t = decltype(detail::members_of(std::declval<const Struct&>()));

template <class Struct>
concept uniform_struct = plain_struct<Struct> && !std::is_void_v<members_t<Struct>>;

// Only members_are_whole() calls this for bit-fields, to see whether they lose anything.
TWISTED_DETAIL_BEGIN_NARROWING
template <uniform_struct Struct>
constexpr Struct from_members(members_t<Struct> members) {
  return [&]<std::size_t... I>(std::index_sequence<I...>) {
    return Struct{std::move(members[I])...};
  }(std::make_index_sequence<count_members<Struct>()>{});
}
TWISTED_DETAIL_END_NARROWING

// False if a member is a bit-field, which would cut short what is moved into it.
template <uniform_struct Struct>
constexpr bool members_are_whole() {
  using member = typename members_t<Struct>::value_type;
  if constexpr (std::is_integral_v<member>) {
    members_t<Struct> largest{};
    for (member& each : largest) each = std::numeric_limits<member>::max();
    return detail::members_of(from_members<Struct>(largest)) == largest;
  } else {
    return true;
  }
}

}  // namespace twisted::detail
