// The library's table, for n = SYMBOLS.
#include <twisted/table.hpp>

const void* table() { return &twisted::table<SYMBOLS>; }
