// Kept for programs that include this path. The code is in generate/for_each_image.hpp.
#include <twisted/generate/for_each_image.hpp>
