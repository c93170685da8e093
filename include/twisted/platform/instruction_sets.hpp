#pragma once

namespace twisted::detail {

// A number that differs between source files compiled for different instruction sets, with one bit
// for each set. As a template argument it gives each such file its own copy of a function, where
// the linker would otherwise keep only one.
inline constexpr int instruction_sets = 0
#if defined(__SSSE3__)
                                        + 1
#endif
#if defined(__SSE4_1__)
                                        + 2
#endif
#if defined(__AVX__)
                                        + 4
#endif
#if defined(__AVX2__)
                                        + 8
#endif
#if defined(__BMI2__)
                                        + 16
#endif
#if defined(__AVX512F__) || defined(__ARM_FEATURE_SVE)
                                        + 32
#endif
    ;

}  // namespace twisted::detail
