#pragma once

// Every standard header that the core uses. Board headers such as Arduino.h define min, max and
// abs as macros, which the standard library cannot be read under, so they are set aside here and
// handed back afterwards. The library's own code avoids those names.
#pragma push_macro("min")
#pragma push_macro("max")
#pragma push_macro("abs")
#undef min
#undef max
#undef abs

#include <array>
#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <limits>
#include <optional>
#include <span>  // Also declares enable_view and the iterator tags, at a fraction of <ranges>' cost.
#include <string_view>
#include <type_traits>
#include <utility>

#pragma pop_macro("abs")
#pragma pop_macro("max")
#pragma pop_macro("min")
