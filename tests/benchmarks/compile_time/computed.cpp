// The library's table, for n = SYMBOLS.
#include <twisted/twisted.hpp>

const void* table() { return &twisted::table<SYMBOLS>; }
