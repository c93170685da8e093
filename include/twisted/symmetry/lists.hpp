// Kept for programs that include this path. The code is in compile_time/arrays.hpp.
#include <twisted/compile_time/arrays.hpp>
