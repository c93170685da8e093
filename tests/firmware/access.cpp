// One form of the order, for costs.py: FORM names it and SYMBOLS is n. It makes `accesses` accesses
// between the two calls of mark().

#include <twisted/twisted.hpp>

#include "board.hpp"

extern "C" [[gnu::noinline]] void mark() { __asm__ volatile(""); }

namespace {

constexpr std::size_t n = SYMBOLS;
constexpr std::uint32_t accesses = 47;

enum class form : std::uint8_t {
  nothing,
  table,
  packed_table,
  unrank,
  changes,
  packed_changes,
  generator
};

void use(const auto& value) { __asm__ volatile("" : : "r"(&value) : "memory"); }

// `access` is handed ranks that are spread over the whole order.
void measure(std::invocable<std::uint32_t> auto access) {
  constexpr auto stride = static_cast<std::uint32_t>(twisted::count(n) / accesses);
  mark();
  for (std::uint32_t k = 0; k != accesses * stride; k += stride) {
    __asm__ volatile("" : "+r"(k));
    access(k);
  }
  mark();
}

template <form Form, std::size_t N>
void measure() {
  using namespace twisted;
  if constexpr (Form == form::table) {
    measure([](std::uint32_t k) { use(table<N>[k]); });
  } else if constexpr (Form == form::packed_table) {
    measure([](std::uint32_t k) { use(packed_table<N>[k]); });
  } else if constexpr (Form == form::unrank) {
    measure([](std::uint32_t k) { use(unrank<N>(k)); });
  } else if constexpr (Form == form::changes) {
    measure([it = changes<N>.begin()](std::uint32_t /*k*/) mutable { use(*it++); });
  } else if constexpr (Form == form::packed_changes) {
    measure([it = packed_changes<N>.begin()](std::uint32_t /*k*/) mutable { use(*it), ++it; });
  } else if constexpr (Form == form::generator) {
    generator<N> g;
    measure([&g](std::uint32_t /*k*/) { g.next(), use(g.current()); });
  } else {
    measure([](std::uint32_t /*k*/) {});
  }
}

}  // namespace

int program() {
  measure<form::FORM, n>();
  return 0;
}
