// Opens what quiet_end.hpp closes, around each public header; so it has no include guard.
//
// When GCC instantiates a lambda or a constructor, it compares the names in it with the globals
// that the user has declared by then, and a global `n` or `p` would draw -Wshadow from our code.
// Clang does not, and so keeps checking for real shadowing.
#pragma GCC diagnostic push
#if !defined(__clang__)
#pragma GCC diagnostic ignored "-Wshadow"
#endif
