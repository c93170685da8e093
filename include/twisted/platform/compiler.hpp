#pragma once

// Decides which compiler extensions may be used, and defines macros for attributes. Only GCC and
// Clang get extensions. Compilers that merely define the same macros, such as those built on EDG,
// get standard C++20 like all others.
//
// Outside this folder the only built-ins are __builtin_bit_cast, __builtin_addressof and
// __builtin_is_constant_evaluated. MSVC and EDG have them too. Their standard forms would each need
// an expensive header, and add a function call to every constant evaluation.

#if (defined(__GNUC__) || defined(__clang__)) && !defined(__EDG__) && !defined(__CUDACC__) && \
    !defined(__NVCOMPILER) && !defined(__INTEL_COMPILER)
#define TWISTED_DETAIL_GCC_OR_CLANG 1
#endif

#if defined(TWISTED_DETAIL_GCC_OR_CLANG) && !defined(TWISTED_NO_EXTENSIONS)
#if defined(__clang__)
#define TWISTED_DETAIL_CLANG 1
#else
#define TWISTED_DETAIL_GCC 1
#endif
#define TWISTED_DETAIL_EXTENSIONS 1
#endif

#if defined(TWISTED_DETAIL_EXTENSIONS)
// Never call such a function through a pointer or a reference: GCC refuses that at -Og.
#define TWISTED_DETAIL_INLINE __attribute__((always_inline))
#define TWISTED_DETAIL_NOINLINE __attribute__((__noinline__))
// Inlines all that a function calls, even at -Os. GCC ignores it beside TWISTED_DETAIL_INLINE.
#define TWISTED_DETAIL_FLATTEN __attribute__((__flatten__))
#define TWISTED_DETAIL_COLD __attribute__((cold))
// Whether the optimiser knows a value, once the function has been inlined.
#define TWISTED_DETAIL_IS_KNOWN(value) __builtin_constant_p(value)
// For a condition within an expression, where [[likely]] cannot stand.
#define TWISTED_DETAIL_LIKELY(condition) __builtin_expect(condition, 1)
#else
#define TWISTED_DETAIL_INLINE
#define TWISTED_DETAIL_NOINLINE
#define TWISTED_DETAIL_FLATTEN
#define TWISTED_DETAIL_COLD
#define TWISTED_DETAIL_IS_KNOWN(value) false
#define TWISTED_DETAIL_LIKELY(condition) (condition)
#endif

// For a public function whose constant arguments should cost no flash. Elsewhere it is not forced,
// because GCC cannot inline into a user's function that has an attribute such as
// target("arch=...").
#if defined(__OPTIMIZE__) && defined(__SIZEOF_POINTER__) && __SIZEOF_POINTER__ < 8 && \
    !defined(__i386__)
#define TWISTED_DETAIL_INLINE_IN_FIRMWARE TWISTED_DETAIL_INLINE
#else
#define TWISTED_DETAIL_INLINE_IN_FIRMWARE
#endif

// For a loop over at most 16 symbols, whose index then becomes a constant.
#if defined(TWISTED_DETAIL_EXTENSIONS) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define TWISTED_DETAIL_UNROLL _Pragma("GCC unroll 16")
#else
#define TWISTED_DETAIL_UNROLL
#endif

// Put these around code that narrows a value on purpose, where a cast cannot be written. They
// change only the warnings, so TWISTED_NO_EXTENSIONS leaves them on.
#if defined(TWISTED_DETAIL_GCC_OR_CLANG)
#define TWISTED_DETAIL_BEGIN_NARROWING                                              \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wconversion\"") \
      _Pragma("GCC diagnostic ignored \"-Wsign-conversion\"")
#define TWISTED_DETAIL_END_NARROWING _Pragma("GCC diagnostic pop")
#else
#define TWISTED_DETAIL_BEGIN_NARROWING
#define TWISTED_DETAIL_END_NARROWING
#endif

// Put these around stores whose bounds have been checked, where GCC 16 at -O3 warns of an overflow
// all the same.
#if defined(TWISTED_DETAIL_GCC_OR_CLANG) && !defined(__clang__) && __GNUC__ >= 16
#define TWISTED_DETAIL_BEGIN_CHECKED_STORES \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wstringop-overflow\"")
#define TWISTED_DETAIL_END_CHECKED_STORES _Pragma("GCC diagnostic pop")
#else
#define TWISTED_DETAIL_BEGIN_CHECKED_STORES
#define TWISTED_DETAIL_END_CHECKED_STORES
#endif

// A vendor's header may have left #pragma pack(1) open, but our types must have one layout in every
// file. So each header that users include has these around its contents. They cannot be in the
// prologue and the epilogue, because Clang warns of a file that changes the packing.
#define TWISTED_DETAIL_BEGIN_OWN_PACKING _Pragma("pack(push)") _Pragma("pack()")
#define TWISTED_DETAIL_END_OWN_PACKING _Pragma("pack(pop)")

// On Windows, Clang follows MSVC's layout of classes, and warns of this attribute.
#if __has_cpp_attribute(no_unique_address)
#define TWISTED_DETAIL_NO_UNIQUE_ADDRESS [[no_unique_address]]
#else
#define TWISTED_DETAIL_NO_UNIQUE_ADDRESS
#endif

// Two ways to ask whether a long evaluation is a constant, and to keep its value, without an error
// and without paying twice. core/detail/pieces.hpp explains them.
#if defined(__clang__)
#define TWISTED_DETAIL_QUIET_CONSTANT(...) const __VA_ARGS__&
#else
#define TWISTED_DETAIL_QUIET_CONSTANT(...) constexpr __VA_ARGS__
#endif
// This is about GCC's front end, and holds with TWISTED_NO_EXTENSIONS too.
#if defined(__GNUC__) && !defined(__clang__) && !defined(__EDG__)
#define TWISTED_DETAIL_REMEMBERS_CALLS true
#else
#define TWISTED_DETAIL_REMEMBERS_CALLS false
#endif

// GCC 12 and 14 see no linkage through a template argument that holds an address. So the linker
// would merge a function's copies for two files' arrays of one name, unless no copy is made.
#if defined(__GNUC__) && !defined(__clang__)
#define TWISTED_DETAIL_LOSES_LINKAGE true
#define TWISTED_DETAIL_NEVER_SHARED __attribute__((always_inline))
#else
#define TWISTED_DETAIL_LOSES_LINKAGE false
#define TWISTED_DETAIL_NEVER_SHARED
#endif

// compile_time/detail/array_argument.hpp explains this fault, which Clang 16 has and Clang 19 has
// not.
#if defined(__clang__) && __clang_major__ < 19
#define TWISTED_DETAIL_MISREADS_MEMBER_REFERENCES 1
#endif

// TWISTED_DETAIL_KEEPS_MACROS ends up defined only if the compiler supports push_macro and
// pop_macro. A compiler that does not will ignore the pragmas, and leave it undefined.
#define TWISTED_DETAIL_KEEPS_MACROS 1
#pragma push_macro("TWISTED_DETAIL_KEEPS_MACROS")
#undef TWISTED_DETAIL_KEEPS_MACROS
#pragma pop_macro("TWISTED_DETAIL_KEEPS_MACROS")
