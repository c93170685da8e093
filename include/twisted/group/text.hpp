// Kept for programs that include this path. The code is in text/write.hpp.
#include <twisted/text/write.hpp>
