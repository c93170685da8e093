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
template <class S>
constexpr bool takes_braces(std::size_t pairs) {
  constexpr bool taken[]{
      false, false, requires { S{{}, {}}; }, requires { S{{}, {}, {}}; },
      requires { S{{}, {}, {}, {}}; }, requires { S{{}, {}, {}, {}, {}}; },
      requires { S{{}, {}, {}, {}, {}, {}}; }, requires { S{{}, {}, {}, {}, {}, {}, {}}; },
      requires { S{{}, {}, {}, {}, {}, {}, {}, {}}; },
      requires { S{{}, {}, {}, {}, {}, {}, {}, {}, {}}; },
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

// Struct{} rules out reference members. A binding obeys tuple_size, and fails if that differs.
template <class Struct>
concept plain_struct =
    std::is_class_v<Struct> && std::is_aggregate_v<Struct> && std::copy_constructible<Struct> &&
    requires { Struct{}; } && (count_members<Struct>() != 0) &&
    !requires { requires std::tuple_size<Struct>::value != count_members<Struct>(); };

template <class First, class... Rest>
constexpr auto array_or_void([[maybe_unused]] First first, [[maybe_unused]] Rest... rest) {
  if constexpr ((std::same_as<First, Rest> && ...)) {
    return std::array<First, 1 + sizeof...(Rest)>{std::move(first), std::move(rest)...};
  }
}

// The members in the order of their declaration, or void if their types differ.
// clang-format off
template <plain_struct Struct, std::size_t Count = count_members<Struct>()>
constexpr auto members_of(const Struct& whole) {
  if constexpr (Count == 2) { const auto& [a, b] = whole; return detail::array_or_void(a, b); }
  if constexpr (Count == 3) { const auto& [a, b, c] = whole; return detail::array_or_void(a, b, c); }
  if constexpr (Count == 4) { const auto& [a, b, c, d] = whole; return detail::array_or_void(a, b, c, d); }
  if constexpr (Count == 5) { const auto& [a, b, c, d, e] = whole; return detail::array_or_void(a, b, c, d, e); }
  if constexpr (Count == 6) { const auto& [a, b, c, d, e, f] = whole; return detail::array_or_void(a, b, c, d, e, f); }
  if constexpr (Count == 7) { const auto& [a, b, c, d, e, f, g] = whole; return detail::array_or_void(a, b, c, d, e, f, g); }
  if constexpr (Count == 8) { const auto& [a, b, c, d, e, f, g, h] = whole; return detail::array_or_void(a, b, c, d, e, f, g, h); }
  if constexpr (Count == 9) { const auto& [a, b, c, d, e, f, g, h, i] = whole; return detail::array_or_void(a, b, c, d, e, f, g, h, i); }
}
// clang-format on

template <class Struct>
using members_t = decltype(detail::members_of(std::declval<const Struct&>()));

template <class Struct>
concept uniform_struct = plain_struct<Struct> && !std::is_void_v<members_t<Struct>>;

TWISTED_DETAIL_BEGIN_NARROWING  // Only members_are_whole() rebuilds bit-fields, to see the loss.
template <uniform_struct Struct>
struct struct_converter {
  static constexpr auto elements(const Struct& whole) { return detail::members_of(whole); }

  static constexpr Struct rebuild(const Struct& /*original*/, members_t<Struct> members) {
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return Struct{std::move(members[I])...};
    }(std::make_index_sequence<count_members<Struct>()>{});
  }
};
TWISTED_DETAIL_END_NARROWING

// False if a member is a bit-field, which would cut short what is moved into it.
template <uniform_struct Struct>
constexpr bool members_are_whole() {
  using member = typename members_t<Struct>::value_type;
  if constexpr (std::is_integral_v<member>) {
    members_t<Struct> largest{};
    for (member& each : largest) each = std::numeric_limits<member>::max();
    return detail::members_of(struct_converter<Struct>::rebuild({}, largest)) == largest;
  } else {
    return true;
  }
}

// Whether member `a` is declared after member `b`. The struct need not be a literal type, because
// the union gives it an address without constructing it. offsetof is not a constant everywhere.
template <class Struct, class Member>
  requires std::is_object_v<Member>
constexpr bool declared_after(Member Struct::* a, Member Struct::* b) {
  const union unconstructed {
    char nothing = 0;
    Struct whole;
    constexpr unconstructed() {}
    constexpr ~unconstructed() {}
  } room;
  return __builtin_addressof(room.whole.*a) > __builtin_addressof(room.whole.*b);
}

// Its names say one order, and its declaration another.
template <class Struct>
concept names_out_of_order =
    std::bool_constant<detail::declared_after(&Struct::x, &Struct::y)>::value ||
    std::bool_constant<detail::declared_after(&Struct::y, &Struct::z)>::value;

}  // namespace twisted::detail
