#include <twisted/compile_time/rotations.hpp>
