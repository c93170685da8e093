// Names that we use, or that the headers we include use, and that popular headers define as macros.
// hand_macros_back.hpp restores them. tests/system/test_macros.py finds any that are missing.

// With GCC's -fdirectives-only, which build distributors such as icecream use, a file is
// preprocessed in two passes. The first obeys each #pragma below, but hands only the #undef on to
// the second. The second pass alone sees _Pragma, so the names are saved in that way too.
// clang-format off
#define TWISTED_DETAIL_EACH_MACRO(f) \
  f("A") f("B") f("C") f("D") f("E") f("F") f("G") f("H") f("I") f("J") f("K") f("L") f("M") \
  f("N") f("O") f("P") f("Q") f("R") f("S") f("T") f("U") f("V") f("W") f("X") f("Y") f("Z") \
  f("min") f("max") f("abs") f("round") f("clamp") f("swap") f("B0") f("B1") f("noinline") \
  f("emit") f("slots") f("Bool") f("index") f("check") f("require") f("lines") f("columns") \
  f("read") f("write") f("close") f("vector")
// clang-format on
#define TWISTED_DETAIL_PRAGMA(text) _Pragma(#text)
#define TWISTED_DETAIL_PUSH(name) TWISTED_DETAIL_PRAGMA(push_macro(name))
#define TWISTED_DETAIL_POP(name) TWISTED_DETAIL_PRAGMA(pop_macro(name))
#if defined(TWISTED_DETAIL_GCC)
TWISTED_DETAIL_EACH_MACRO(TWISTED_DETAIL_PUSH)
#endif

// Capitals, from MSP430's flags, <complex.h>, Arduino's F, and programs
#pragma push_macro("A")
#undef A
#pragma push_macro("B")
#undef B
#pragma push_macro("C")
#undef C
#pragma push_macro("D")
#undef D
#pragma push_macro("E")
#undef E
#pragma push_macro("F")
#undef F
#pragma push_macro("G")
#undef G
#pragma push_macro("H")
#undef H
#pragma push_macro("I")
#undef I
#pragma push_macro("J")
#undef J
#pragma push_macro("K")
#undef K
#pragma push_macro("L")
#undef L
#pragma push_macro("M")
#undef M
#pragma push_macro("N")
#undef N
#pragma push_macro("O")
#undef O
#pragma push_macro("P")
#undef P
#pragma push_macro("Q")
#undef Q
#pragma push_macro("R")
#undef R
#pragma push_macro("S")
#undef S
#pragma push_macro("T")
#undef T
#pragma push_macro("U")
#undef U
#pragma push_macro("V")
#undef V
#pragma push_macro("W")
#undef W
#pragma push_macro("X")
#undef X
#pragma push_macro("Y")
#undef Y
#pragma push_macro("Z")
#undef Z

// Arduino and other boards, and Windows
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
#pragma push_macro("abs")
#undef abs
#pragma push_macro("round")
#undef round
#pragma push_macro("clamp")
#undef clamp
#pragma push_macro("swap")
#undef swap
#pragma push_macro("B0")
#undef B0
#pragma push_macro("B1")
#undef B1
#pragma push_macro("noinline")
#undef noinline

// Qt
#pragma push_macro("emit")
#undef emit
#pragma push_macro("slots")
#undef slots

// X11
#pragma push_macro("Bool")
#undef Bool
#pragma push_macro("index")
#undef index

// Apple
#pragma push_macro("check")
#undef check
#pragma push_macro("require")
#undef require

// curses' <term.h>
#pragma push_macro("lines")
#undef lines
#pragma push_macro("columns")
#undef columns

// lwIP and AltiVec
#pragma push_macro("read")
#undef read
#pragma push_macro("write")
#undef write
#pragma push_macro("close")
#undef close
#pragma push_macro("vector")
#undef vector
