// The library's table, for n = SIZE.
#include <twisted/twisted.hpp>

const void* table() { return &twisted::table<SIZE>; }
