// Kept for programs that include this path. The code is in compile_time/rotations.hpp.
#include <twisted/compile_time/rotations.hpp>
