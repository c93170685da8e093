// Kept for programs that include this path. The code is in compile_time/proofs.hpp.
#include <twisted/compile_time/proofs.hpp>
